import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'puppeteer-core';
import { bundleLibrary } from '../../scripts/bundle.js';
import { launchChromium, type Screen } from '../../scripts/chromium.js';
import { inRepository } from '../../scripts/repository.js';
import { startSourceServer } from '../../scripts/source-server.js';
import { startStaticServer, type Site } from '../../bench/static-server.js';

export type { Site };

export interface OpenPage {
  readonly page: Page;
  /** Uncaught exceptions, console errors and failed requests so far. */
  readonly errors: string[];
  close(): Promise<void>;
}

/** Serves a folder of the checkout through Vite, with `damask-ui` resolved to the source. */
export async function serveSource(folder = '.'): Promise<Site> {
  const server = await startSourceServer({
    root: inRepository(folder),
    logLevel: 'warn',
    // Discovering a dependency, like a saved file, would reload the page in the middle of a test.
    optimizeDeps: { noDiscovery: true },
    server: { port: 0, hmr: false, watch: null },
  });
  return { url: server.resolvedUrls!.local[0]!, close: () => server.close() };
}

/** Serves the checkout with no bundler. `/dist/` is a fresh build, private to this site. */
export async function serveBuild(): Promise<Site> {
  const dist = await mkdtemp(join(tmpdir(), 'damask-dist-'));
  await bundleLibrary(dist);
  const site = await startStaticServer({ '/dist/': dist, '/': inRepository() });
  return {
    url: site.url,
    async close() {
      await site.close();
      await rm(dist, { recursive: true });
    },
  };
}

/** Opens `url` in a browser of its own, because a real scale factor is fixed at launch. */
export async function openPage(url: string, screen: Partial<Screen> = {}): Promise<OpenPage> {
  const browser = await launchChromium({ width: 800, height: 600, scale: 1, ...screen });
  try {
    const page = await browser.newPage();
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(String(error)));
    page.on('console', (message) => {
      const source = message.location().url ?? '';
      if (message.type() !== 'error' || source.endsWith('/favicon.ico')) return;
      errors.push(`${message.text()} (${source})`);
    });
    await page.goto(url);
    return { page, errors, close: () => browser.close() };
  } catch (error) {
    await browser.close();
    throw error;
  }
}
