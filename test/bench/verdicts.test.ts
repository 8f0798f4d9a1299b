import { expect, test } from 'vitest';
import { formatResults, formatVerdicts } from '../../bench/report.js';
import { summarise } from '../../bench/statistics.js';
import { FEW_ROWS, MANY_ROWS, raceTrial, type Result } from '../../bench/trials.js';
import { judge } from '../../bench/verdicts.js';

function result(
  contender: Result['contender'],
  scenario: Result['scenario'],
  main: number,
  more = {},
): Result {
  const times = { samples: [], main: summarise([main]), cpu: summarise([8, 10, 12]) };
  return { ...raceTrial(contender, scenario, 1), ...times, ...more };
}

const wheel = [result('glide', 'wheel', 4), result('glide-direct', 'wheel', 8), result('damask', 'wheel', 3)];
const jump = [result('glide', 'jump', 10), result('glide-direct', 'jump', 5), result('damask', 'jump', 3.5)];

test('each scenario is judged against whichever Glide is faster in it', () => {
  expect(judge([...wheel, ...jump])).toMatchObject([
    { ratio: 0.75, limit: 0.75, met: true },
    { ratio: 0.7, limit: 0.6, met: false },
  ]);
});

test('the accessibility mirror may add a tenth to a wheel frame', () => {
  const judged = (main) => judge([result('damask', 'wheel', main), result('damask-no-mirror', 'wheel', 2)]);
  expect(judged(2.2)).toMatchObject([{ ratio: 1.1, met: true }]);
  expect(judged(2.3)).toMatchObject([{ met: false }]);
});

test('one Glide strategy is not enough for a verdict', () => {
  expect(judge(wheel.slice(1))).toEqual([]);
});

test('other scales get no verdict', () => {
  expect(judge(wheel.map((each) => ({ ...each, scale: 2 })))).toEqual([]);
});

test('the large list is judged against the small one', () => {
  const sizes = [
    result('damask', 'jump', 2, { rows: FEW_ROWS }),
    result('damask', 'jump', 2.5, { rows: MANY_ROWS }),
  ];
  expect(judge(sizes)).toMatchObject([{ ratio: 1.25, limit: 1.2, met: false }]);
});

test('the tables show medians, spreads and verdicts', () => {
  const table = formatResults([...wheel, ...jump, result('damask', 'jump', 2, { rows: FEW_ROWS })]);
  expect(table).toMatch(/Glide, direct +\| 8.00 ±0% \/ 10.00 ±20% \| 5.00 ±0%/);
  expect(table).toMatch(/Damask, 1,000 rows +\| +\| 2.00 ±0%/);
  expect(formatVerdicts(judge([...wheel, ...jump]))).toMatch(/wheel.*0.750.*met.*\n.*jump.*0.700.*missed/);
});
