import { expect, test } from 'vitest';
import { selfTimes } from '../../bench/self-time.js';

const node = (id: number, functionName: string, url = '') => ({
  id,
  callFrame: { functionName, url, scriptId: '1', lineNumber: 9, columnNumber: 0 },
});

test('self time sums a function over its callers and leaves out idling', () => {
  const nodes = [
    node(1, '(idle)'),
    node(2, 'blend', '/dist/a.js'),
    node(3, 'blend', '/dist/a.js'),
    node(4, 'putImageData'),
  ];
  const profile = {
    nodes,
    startTime: 0,
    endTime: 0,
    samples: [4, 2, 1, 3, 1],
    timeDeltas: [50, 1000, 2000, 9000, 1000],
  };
  expect(selfTimes(profile)).toEqual([
    { name: 'blend a.js:10', ms: 3, share: 0.75 },
    { name: 'putImageData', ms: 1, share: 0.25 },
  ]);
});
