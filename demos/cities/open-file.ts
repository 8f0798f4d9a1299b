import type { Browser, LoadProgress } from 'damask-ui';

/** Shows the browser's file dialog. It must be called from a click or a key press. */
export function chooseFile(): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = (): void => {
      resolve(input.files?.[0]);
    };
    input.click();
  });
}

/** Loads CSV and TSV as a table and anything else as lines. Returns whether it worked; `say` hears why not. */
export async function openFile(file: File, into: Browser, say: (message: string) => void): Promise<boolean> {
  const onProgress = ({ loaded }: LoadProgress): void => {
    say(`Reading ${file.name}: ${Math.floor((100 * loaded) / (file.size || 1))}%`);
  };
  try {
    const isTable = /\.(csv|tsv|tab)$/i.test(file.name);
    const { rows, encoding } = await (isTable
      ? into.loadTable(file, { onProgress })
      : into.load(file, { onProgress }));
    if (!isTable) into.columns = [];
    say(`${file.name}: ${rows.toLocaleString('en')} rows, ${encoding}`);
    return true;
  } catch (error) {
    if ((error as Error).name !== 'AbortError')
      say(`Could not open ${file.name}. ${(error as Error).message}`);
    return false;
  }
}
