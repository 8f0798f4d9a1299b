import { parseArgs, type ParseArgsConfig } from 'node:util';

/** The command was called wrongly. It exits with 2, after a pointer to the help. */
export class UsageError extends Error {}

/** Runs `parse`. What it throws becomes a `UsageError`, cut to its first sentence. */
export function parseUsage<Parsed>(parse: () => Parsed): Parsed {
  try {
    return parse();
  } catch (cause) {
    throw new UsageError((cause as Error).message.split('. ')[0], { cause });
  }
}

/** As `parseArgs`, with at most one positional argument. */
export function readArguments<const Options extends ParseArgsConfig['options']>(
  args: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  return parseUsage(() => {
    const parsed = parseArgs({ args, options, allowPositionals: true });
    const [, extra] = parsed.positionals;
    if (extra !== undefined) throw new Error(`Unexpected argument "${extra}"`);
    return parsed;
  });
}
