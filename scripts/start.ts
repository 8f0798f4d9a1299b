// Serves the demos until interrupted. `--port N` chooses the first port to try.
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { inRepository } from './repository.js';
import { startSourceServer } from './source-server.js';

const { values } = parseArgs({ options: { port: { type: 'string', default: '5173' } } });
const port = Number(values.port);
if (!Number.isInteger(port) || port < 0 || port > 65_535) {
  console.error(`--port must be a whole number from 0 to 65535, not "${values.port}"`);
  process.exit(2);
}

const server = await startSourceServer({ root: inRepository('demos'), server: { port } });
const address = server.resolvedUrls!.local[0]!;
console.log(`Damask demos: ${address}`);
for (const page of readdirSync(inRepository('demos'))) {
  if (page.endsWith('.html') && page !== 'index.html') console.log(`              ${address}${page}`);
}
