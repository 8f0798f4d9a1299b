import { messageOf } from '../engine/check.js';
import { loadSkia, type Skia } from '../render/index.js';
import { wasmUrl } from './assets.js';

async function download(url: URL | string): Promise<Response> {
  let response: Response;
  try {
    response = await fetch(url);
  } catch (cause) {
    throw new Error(`Could not download ${url.toString()}: ${messageOf(cause)}`, { cause });
  }
  if (!response.ok)
    throw new Error(`Could not download ${url.toString()}: the server answered ${response.status}`);
  return response;
}

export async function downloadBytes(url: URL | string): Promise<Uint8Array> {
  return new Uint8Array(await (await download(url)).arrayBuffer());
}

// All that the apps of a page share. A failure is forgotten, so that a later mount tries again.
let skia: Promise<Skia> | undefined;
const fonts = new Map<string, Promise<Uint8Array>>();

export function sharedSkia(): Promise<Skia> {
  skia ??= loadSkia(download(wasmUrl()));
  skia.catch(() => (skia = undefined));
  return skia;
}

export function sharedFont(url: URL): Promise<Uint8Array> {
  let bytes = fonts.get(url.href);
  if (!bytes) {
    fonts.set(url.href, (bytes = downloadBytes(url)));
    bytes.catch(() => fonts.delete(url.href));
  }
  return bytes;
}
