#!/usr/bin/env node
import { USAGE } from '../bench/flags.js';
import { version } from '../package.json';
import { UsageError } from './usage-error.js';

const HELP = `damask build [FILE]       Opens the interface builder. FILE is design.damask.json by default.
  --out DIR               Where Generate writes. Default: a folder beside FILE, named after it.
  --settings FILE         Entries for the menus of looks. Default: damask.settings.json beside FILE.
  --port N                Default: 5757, or any free port.
  --no-open               Only prints the address.

damask generate FILE      Writes the code of a design.
  --out DIR               As above.

${USAGE}`;

type Loading = Promise<{ run(args: string[]): Promise<void> }>;

const COMMANDS = new Map([
  ['build', (): Loading => import('./build-command.js')],
  ['bench', (): Loading => import('./bench-command.js')],
  ['generate', (): Loading => import('./generate-command.js')],
]);

async function main([name = '--help', ...args]: string[]): Promise<void> {
  const load = COMMANDS.get(name);
  if (name === '--version') console.log(version);
  else if (name === 'help' || [name, ...args].some((arg) => arg === '--help' || arg === '-h'))
    console.log(HELP);
  else if (load) await (await load()).run(args);
  else throw new UsageError(`There is no command "${name}"`);
}

await main(process.argv.slice(2)).catch((error: unknown) => {
  const isUsage = error instanceof UsageError;
  console.error(`damask: ${(error as Error).message}${isUsage ? '. See damask --help.' : ''}`);
  process.exitCode = isUsage ? 2 : 1;
});
