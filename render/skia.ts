import type { CanvasKit, ImageInfo } from 'canvaskit-wasm';
import { messageOf } from '../engine/check.js';
import start from './generated/canvaskit.js';

/** A running CanvasKit. Any number of surfaces may share one. */
export type Skia = CanvasKit;

/** Compiles and starts CanvasKit, while it downloads if the server calls it `application/wasm`. */
export async function loadSkia(wasm: Promise<Response> | Uint8Array): Promise<Skia> {
  let name = 'canvaskit.wasm';
  try {
    const source = await wasm;
    if ('url' in source && source.url) name = source.url;
    return await start({ compiled: await compile(source) });
  } catch (cause) {
    throw new Error(`Cannot load Skia from ${name}: ${messageOf(cause)}`, { cause });
  }
}

async function compile(source: Response | Uint8Array): Promise<WebAssembly.Module> {
  if (ArrayBuffer.isView(source)) return WebAssembly.compile(source as Uint8Array<ArrayBuffer>);
  if (!source.ok) throw new Error(`the server answered ${source.status}`);
  const streams = source.headers.get('content-type') === 'application/wasm';
  return streams && typeof WebAssembly.compileStreaming === 'function'
    ? WebAssembly.compileStreaming(source)
    : WebAssembly.compile(await source.arrayBuffer());
}

/** Describes sRGB pixels in R, G, B, A byte order. */
export function rgbaInfo(skia: Skia, width: number, height: number, alpha: 'Premul' | 'Unpremul'): ImageInfo {
  return {
    width,
    height,
    colorType: skia.ColorType.RGBA_8888,
    alphaType: skia.AlphaType[alpha],
    colorSpace: skia.ColorSpace.SRGB,
  };
}

/** Lends a Skia object to `use` and then frees it, which the garbage collector would not. */
export function borrow<Owned extends { delete(): void }, Result>(
  object: Owned,
  use: (object: Owned) => Result,
): Result {
  try {
    return use(object);
  } finally {
    object.delete();
  }
}
