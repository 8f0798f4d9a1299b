import { createServer, type InlineConfig, type ViteDevServer } from 'vite';
import { sourceAliases } from './entry-points.js';
import { inRepository } from './repository.js';

/** Serves `config.root` through Vite on loopback, with `damask-ui` resolved to the library's source. */
export async function startSourceServer(config: InlineConfig): Promise<ViteDevServer> {
  const server = await createServer({
    configFile: false,
    appType: 'mpa',
    clearScreen: false,
    cacheDir: inRepository('.cache/vite'),
    resolve: { alias: sourceAliases },
    ...config,
    // The library's CommonJS dependencies, which a browser can import only once they are converted.
    optimizeDeps: { include: ['brotli/decompress'], ...config.optimizeDeps },
    server: { host: '127.0.0.1', fs: { allow: [inRepository()] }, ...config.server },
  });
  return server.listen();
}
