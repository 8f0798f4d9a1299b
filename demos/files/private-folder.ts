import { directoryFileSystem, memoryFileSystem } from 'damask-ui';
import type { Folder } from './choose-folder.js';

const READ_ME = `These files are real. They are in the storage that your browser keeps for this site, so a folder that you make here is still there when you come back.

To see files of your own, press Open folder, or drop a folder on this page. Nothing leaves your computer.

Enter opens a folder, and Backspace goes up.
`;

function drawPattern(hue: number): Promise<Blob> {
  const canvas = new OffscreenCanvas(640, 480);
  const context = canvas.getContext('2d')!;
  context.fillStyle = `hsl(${hue} 45% 24%)`;
  context.fillRect(0, 0, 640, 480);
  context.fillStyle = `hsl(${hue + 25} 70% 70% / 35%)`;
  for (let at = 0; at < 9 * 7; at++) {
    context.beginPath();
    context.arc((at % 9) * 80, Math.floor(at / 9) * 80, 56, 0, 2 * Math.PI);
    context.fill();
  }
  return canvas.convertToBlob();
}

async function samples(): Promise<Record<string, string | Blob>> {
  return {
    'Read me.txt': READ_ME,
    'Pattern.png': await drawPattern(215),
    'Prices.csv': 'Cloth,Price a metre\nDamask,42\nLinen,18\nVelvet,35\n',
    '.hidden': 'A name that starts with a dot shows only on request.\n',
    'Notes/Week 2.txt': 'Week 2 comes before week 10.\n',
    'Notes/Week 10.txt': 'Numbers in names are sorted by their value.\n',
    'Notes/R&D @ Tromsø.txt': 'Names are shown exactly as they are.\n',
    'Pictures/Crimson.png': await drawPattern(340),
    'Pictures/Moss.png': await drawPattern(110),
  };
}

async function write(top: FileSystemDirectoryHandle, path: string, content: string | Blob): Promise<void> {
  const names = path.split('/');
  let folder = top;
  for (const name of names.slice(0, -1)) folder = await folder.getDirectoryHandle(name, { create: true });
  const stream = await (await folder.getFileHandle(names.at(-1)!, { create: true })).createWritable();
  await stream.write(content);
  await stream.close();
}

/** The origin-private file system, with a few samples if it was empty. */
export async function privateFolder(): Promise<Folder> {
  try {
    const top = await navigator.storage.getDirectory();
    const fileSystem = directoryFileSystem(top);
    if ((await fileSystem.list('/')).length === 0)
      for (const [path, content] of Object.entries(await samples())) await write(top, path, content);
    return { name: 'Browser storage', fileSystem };
  } catch {
    // Private windows and pages served without HTTPS may have no storage.
    const note = 'This browser gives the page no storage. Press Open folder, or drop a folder here.\n';
    return { name: 'Memory', fileSystem: memoryFileSystem({ ...(await samples()), 'Read me.txt': note }) };
  }
}
