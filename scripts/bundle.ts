import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { build, type Metafile } from 'esbuild';
import { entryPoints } from './entry-points.js';
import { inRepository } from './repository.js';

/** The source of the entry point that must load in a page with nothing but a one-line import map. */
const PAGE_ENTRY = 'host/index.ts';

/** Writes the library's JavaScript and assets to `directory`, as they are published in dist/. */
export async function bundleLibrary(directory: string): Promise<void> {
  const { metafile } = await build({
    absWorkingDir: inRepository(),
    entryPoints: entryPoints.map(({ source, name }) => ({ in: source, out: name })),
    outdir: directory,
    // Flat, so that `new URL('./assets/…', import.meta.url)` is right in whichever chunk it lands.
    chunkNames: '[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
    external: ['node:*'],
    sourcemap: true,
    metafile: true,
    logLevel: 'warning',
  });
  checkPageEntry(metafile);
  await cp(inRepository('host/assets'), join(directory, 'assets'), { recursive: true });
}

function checkPageEntry({ outputs }: Metafile): void {
  const reached = new Set(Object.keys(outputs).filter((file) => outputs[file]!.entryPoint === PAGE_ENTRY));
  for (const file of reached) {
    for (const { path, external } of outputs[file]!.imports) {
      if (external === true) throw new Error(`${PAGE_ENTRY} reaches "${path}", which a page cannot import`);
      reached.add(path);
    }
  }
}
