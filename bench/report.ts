import { CONTENDER_SPECS } from './contenders.js';
import { bytesBeyondText, DATA_JOBS, type DataResult } from './data-trials.js';
import type { SelfTime } from './self-time.js';
import { spread, type Summary } from './statistics.js';
import { RACE_ROWS, type Result } from './trials.js';
import type { Verdict } from './verdicts.js';

/** A row for each contender and size, a column for each scenario. All `results` must share a scale. */
export function formatResults(results: readonly Result[]): string {
  const scenarios = [...new Set(results.map(({ scenario }) => scenario))];
  const rows = [...new Set(results.map(rowLabel))].map((label) => [
    label,
    ...scenarios.map((scenario) => {
      const result = results.find(
        (candidate) => rowLabel(candidate) === label && candidate.scenario === scenario,
      );
      return result === undefined ? '' : `${formatSummary(result.main)} / ${formatSummary(result.cpu)}`;
    }),
  ]);
  return formatTable(['main / cpu, ms a frame', ...scenarios], rows);
}

export function formatDataResults(results: readonly DataResult[]): string {
  return formatTable(
    ['Job', 'size', 'ms', 'retained MB', 'bytes a row beyond the text'],
    results.map((result) => [
      DATA_JOBS[result.job].label,
      result.size.toLocaleString('en-US'),
      formatSummary(result.ms),
      (result.bytes.median / 1e6).toFixed(2),
      result.textBytes > 0 ? bytesBeyondText(result).toFixed(1) : '',
    ]),
  );
}

export function formatVerdicts(
  verdicts: readonly Verdict[],
  title: string = 'Target (main, scale 1)',
): string {
  return formatTable(
    [title, 'ratio', 'at most', 'verdict'],
    verdicts.map(({ target, ratio, limit, met }) => [
      target,
      ratio.toFixed(3),
      String(limit),
      met ? 'met' : 'missed',
    ]),
  );
}

export function formatSelfTimes(times: readonly SelfTime[], frames: number): string {
  return formatTable(
    ['Function', 'self, ms a frame', 'share'],
    times.map(({ name, ms, share }) => [name, (ms / frames).toFixed(3), `${(share * 100).toFixed(1)}%`]),
  );
}

function rowLabel({ contender, rows }: Result): string {
  const { label } = CONTENDER_SPECS[contender];
  return rows === RACE_ROWS ? label : `${label}, ${rows.toLocaleString('en-US')} rows`;
}

function formatSummary(summary: Summary): string {
  return `${summary.median.toFixed(2)} ±${Math.round(spread(summary) * 100)}%`;
}

/** Markdown, padded so that it also reads well in a terminal. */
function formatTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = header.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column]!.length)),
  );
  return [header, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`)
    .join('\n');
}
