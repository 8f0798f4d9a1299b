import { Deck, Label, TextArea, type FileSystem } from 'damask-ui';
import { ImageView } from './image-view.js';

const MAX_FILE_BYTES = 20_000_000;
const MAX_TEXT_BYTES = 100_000;
const MAX_IMAGE_SIDE = 1600;

async function decodeImage(bytes: Uint8Array): Promise<ImageData> {
  const bitmap = await createImageBitmap(new Blob([bytes.slice()]));
  const zoom = Math.min(1, MAX_IMAGE_SIDE / Math.max(bitmap.width, bitmap.height));
  const [width, height] = [Math.ceil(bitmap.width * zoom), Math.ceil(bitmap.height * zoom)];
  const context = new OffscreenCanvas(width, height).getContext('2d')!;
  context.drawImage(bitmap, 0, 0, width, height);
  bitmap.close();
  return context.getImageData(0, 0, width, height);
}

type Content = { readonly note: string } | { readonly text: string } | { readonly image: ImageData };

async function contentOf(fileSystem: FileSystem, path: string): Promise<Content> {
  const { size = 0 } = await fileSystem.stat(path);
  if (size > MAX_FILE_BYTES) return { note: 'This file is too large to preview' };
  const bytes = await fileSystem.read!(path);
  if (/\.(png|jpe?g|gif|webp|avif|bmp|ico)$/i.test(path)) {
    return decodeImage(bytes).then(
      (image) => ({ image }),
      () => ({ note: 'This picture cannot be decoded' }),
    );
  }
  const start = bytes.subarray(0, MAX_TEXT_BYTES);
  if (start.includes(0)) return { note: 'No preview for this kind of file' };
  return { text: new TextDecoder().decode(start) + (start.length < bytes.length ? '…' : '') };
}

/** Shows a picture, the start of a text, or why it shows neither. */
export class Preview extends Deck {
  readonly #note = new Label({ style: { box: 'border' }, labelAlign: 'center', wrap: true });
  readonly #text = new TextArea({ label: 'Preview', readOnly: true, style: { box: 'border' } });
  readonly #image = new ImageView();
  #requests = 0;

  constructor() {
    super();
    for (const child of [this.#note, this.#text, this.#image]) this.add(child);
  }

  say(note: string): void {
    this.#requests++;
    this.#note.label = { text: note };
    this.value = 0;
  }

  /** Rejects if the file cannot be read. A slow reply for a file that was left is dropped. */
  async open(fileSystem: FileSystem, path: string): Promise<void> {
    const request = ++this.#requests;
    try {
      const content = await contentOf(fileSystem, path);
      if (request === this.#requests) this.#show(content, path);
    } catch (error) {
      if (request !== this.#requests) return;
      this.say('This file cannot be read');
      throw error;
    }
  }

  #show(content: Content, path: string): void {
    if ('note' in content) {
      this.say(content.note);
    } else if ('text' in content) {
      this.#text.value = content.text;
      this.#text.select(0, 0);
      this.value = 1;
    } else {
      this.#image.display(content.image, path.slice(path.lastIndexOf('/') + 1));
      this.value = 2;
    }
  }
}
