import { nextTask } from '../../../sorting/work.js';
import type { Column } from '../../columns/column-layout.js';
import { LineStore } from '../lines/line-store.js';
import { storeLine } from '../lines/stored-line.js';
import type { TableContext } from '../sorting/browser-sorting.js';
import { ByteSource } from './byte-source.js';
import { FileDecoder } from './file-decoder.js';
import { checkRowCount } from './limits.js';
import { LineSplitter, type TakeLine } from './line-splitter.js';
import type { LoadJob } from './load-job.js';
import type { LoadInput, LoadOptions, LoadResult } from './load-options.js';

const SLICE_MS = 10;

export interface Loaded<Result> {
  readonly lines: LineStore;
  readonly columns?: readonly Column[];
  readonly context?: TableContext;
  readonly result: Result;
}

/** What makes rows out of a file's lines. */
export interface LineSink {
  readonly lines: LineStore;
  readonly take: TakeLine;
  end?(): void;
}

/** Feeds every line to `sink` in slices of time, and returns the encoding. */
export async function pumpLines(
  input: LoadInput,
  options: LoadOptions,
  job: LoadJob,
  sink: LineSink,
): Promise<string> {
  const source = new ByteSource(input);
  const report = (): void =>
    options.onProgress?.({ loaded: source.loaded, total: source.total, rows: sink.lines.size });
  job.onStop(() => source.close());
  try {
    job.throwIfStopped();
    source.check();
    const decoder = new FileDecoder(options.encoding, source.charset);
    const splitter = new LineSplitter(sink.take);
    let sliceStart = Date.now();
    for (;;) {
      const chunk = await source.read();
      const text = await decoder.decode(chunk);
      job.throwIfStopped();
      splitter.push(text, !chunk);
      checkRowCount(sink.lines.size);
      if (!chunk) break;
      if (Math.abs(Date.now() - sliceStart) < SLICE_MS) continue;
      report();
      await nextTask();
      sliceStart = Date.now();
    }
    sink.end?.();
    report();
    return decoder.encoding;
  } finally {
    source.close();
  }
}

export async function readLines(
  input: LoadInput,
  options: LoadOptions,
  job: LoadJob,
): Promise<Loaded<LoadResult>> {
  const lines = new LineStore();
  const take: TakeLine = (line) => lines.insert(lines.size, storeLine(line));
  const encoding = await pumpLines(input, options, job, { lines, take });
  return { lines, result: { rows: lines.size, encoding } };
}
