import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const CANVAS = '<canvas style="width: 400px; height: 300px"></canvas>';
export const IMPORT_MAP = `<script type="importmap">{ "imports": { "damask-ui": "/node_modules/damask-ui/dist/index.js" } }</script>`;

export function writePage(folder, name, script, head = '', body = CANVAS) {
  const html = `<!doctype html><link rel="icon" href="data:,">${head}<body style="margin: 0">${body}`;
  writeFileSync(join(folder, name), `${html}<script type="module" src="${script}"></script>`);
}

/** Opens `url` and waits for the expression `ready`. An exception in the page rejects at once. */
export async function visit(browser, url, ready = 'window.app !== undefined') {
  const page = await browser.newPage();
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const failed = new Promise((_, reject) => page.on('pageerror', reject));
  await Promise.race([failed, page.goto(url).then(() => page.waitForFunction(ready))]);
  return { page, requests };
}

/** Whether the canvas shows the app's surface, and that is more than a flat colour. */
export const SHOWS_SURFACE = `(() => {
  const { width, height, data } = app.pixels();
  const shown = document.querySelector('canvas').getContext('2d').getImageData(0, 0, width, height).data;
  return new Set(data).size > 20 && data.every((byte, index) => byte === shown[index]);
})()`;
