import { isWoff2, loadSkia, type FontSources, type Skia } from '../render/index.js';
import { bundledFonts, regularFontUrl, wasmUrl } from './assets.js';
import { countBytes, download, downloadBytes, type ByteProgress } from './downloads.js';

export interface AssetOptions {
  /**
   * Where the files of the package's `dist/assets` are: the URL of a folder, or a function from a file's name to its
   * URL. Default: beside Damask's own module.
   */
  readonly assets?: string | URL | ((name: string) => string | URL);
  /** A running CanvasKit 0.42 to use, in place of downloading one. */
  readonly canvasKit?: object;
  /** Hears how the downloads for the first frame are getting on, in bytes. `total` is undefined while it is not known. */
  readonly onProgress?: (progress: { readonly loaded: number; readonly total: number | undefined }) => void;
}

const FIX =
  "Serve the files of damask-ui/dist/assets, and give their place as mount's `assets` option if it is another.";

/** A download that all the apps of a page share, and how far it has come. */
class Shared<Value> {
  loaded = 0;
  total: number | undefined;
  readonly watchers = new Set<() => void>();
  readonly value: Promise<Value>;

  constructor(url: string, read: (response: Response) => Promise<Value>) {
    const progress: ByteProgress = (loaded, total) => {
      [this.loaded, this.total] = [loaded, total];
      for (const watcher of this.watchers) watcher();
    };
    this.value = download(url, FIX).then(async (response) => {
      // Reading a copy delays the first frame by some 30 ms, so it is done only for somebody who is watching.
      const counted =
        this.watchers.size > 0 ? countBytes(response, progress).catch(() => undefined) : undefined;
      const [value] = await Promise.all([read(response), counted]);
      return value;
    });
  }
}

const downloads = new Map<string, Shared<unknown>>();

/** A failure is forgotten, so that a later mount tries again. */
function shared<Value>(url: string, read: (response: Response) => Promise<Value>): Shared<Value> {
  let one = downloads.get(url);
  if (!one) {
    downloads.set(url, (one = new Shared(url, read)));
    one.value.catch(() => downloads.delete(url));
  }
  return one as Shared<Value>;
}

async function readFont(response: Response): Promise<Uint8Array> {
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (isWoff2(bytes)) return bytes;
  throw new Error(`${response.url} is not a font. ${FIX}`);
}

function readSkia(response: Response): Promise<Skia> {
  return loadSkia(Promise.resolve(response)).catch((cause: unknown) => {
    throw new Error(
      `${(cause as Error).message}. ${FIX} A Content-Security-Policy must allow 'wasm-unsafe-eval'.`,
      { cause },
    );
  });
}

/** Skia and the fonts for one surface. Only Skia and the regular font are waited for. @internal */
export async function loadAssets({
  assets,
  canvasKit,
  onProgress,
}: AssetOptions): Promise<FontSources & { skia: Skia }> {
  const locate = (name: string, usual: URL): string => {
    if (assets === undefined) return usual.href;
    const place =
      typeof assets === 'function' ? assets(name) : `${assets.toString().replace(/\/$/, '')}/${name}`;
    return new URL(place, (globalThis as Partial<typeof globalThis>).document?.baseURI ?? location.href).href;
  };
  const font = (name: string, usual: URL): Shared<Uint8Array> => shared(locate(name, usual), readFont);
  const wasm = canvasKit ? undefined : shared(locate('canvaskit.wasm', wasmUrl()), readSkia);
  const regular = font('inter-regular.woff2', regularFontUrl());
  const parts = wasm ? [wasm, regular] : [regular];
  const report = (): void => {
    const total = parts.reduce((sum, part) => sum + (part.total ?? NaN), 0);
    onProgress?.({ loaded: parts.reduce((sum, part) => sum + part.loaded, 0), total: total || undefined });
  };
  if (onProgress) for (const { watchers } of parts) watchers.add(report);
  try {
    const [skia, bytes] = await Promise.all([wasm?.value ?? (canvasKit as Skia), regular.value]);
    report();
    return {
      skia,
      regular: bytes,
      bundled: bundledFonts((url, name) => font(name, url).value),
      read: downloadBytes,
    };
  } finally {
    for (const { watchers } of parts) watchers.delete(report);
  }
}
