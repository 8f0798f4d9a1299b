import { PagedSource, VirtualBrowser } from 'damask-ui';
import { expect, test } from 'vitest';
import { expectFullRepaint, record, SCALES, start } from '../../support/apps.js';
import { framed, listActions } from '../../support/list-actions.js';
import { checkAgainstFullRepaint, pick } from '../../support/random-user.js';

const turn = () => new Promise((resolve) => setImmediate(resolve));
const rowsFor = ({ start, count }, word = 'Row') =>
  Array.from({ length: count }, (_, index) => [`${word} ${start + index}`, start + index]);

/** A source whose requests wait until the test answers them. It ignores aborts, as a careless server would. */
function remote(options = {}, listOptions = {}) {
  const [counts, fetches] = [[], []];
  const hold = (log) => (request) =>
    new Promise((resolve, reject) => log.push({ ...request, resolve, reject }));
  const source = new PagedSource({ count: hold(counts), fetch: hold(fetches), ...options });
  const columns = [{ label: 'Name' }, { label: 'Number', width: 90, align: 'right' }];
  const list = new VirtualBrowser({ source, columns, rowHeight: 24, ...listOptions });
  return { source, list, counts, fetches };
}

async function mounted(options = {}, size = 1_000_000, listOptions = {}) {
  const scene = remote(options, listOptions);
  const root = framed(scene.list);
  const app = await start(root);
  const step = async (ms = 0) => (await turn(), app.advance(ms), app.flush(), await turn());
  await step();
  if (size !== null) scene.counts[0].resolve(size);
  await step();
  return {
    ...scene,
    root,
    app,
    step,
    starts: () => scene.fetches.map((request) => request.start),
    top: () => app.all({ role: 'row' }).find((row) => row.index === scene.list.topRow && row.count),
    async answer() {
      for (const request of scene.fetches) request.resolve(rowsFor(request));
      await step();
    },
  };
}

test('rows are busy until their page comes, and the last page is cut to the count', async () => {
  const { app, source, counts, fetches, step, top, answer } = await mounted({}, null);
  const [sizes, loads] = [record(source, 'count'), record(source, 'load')];
  expect(app.get({ role: 'grid' }).busy).toBe(true);
  counts[0].resolve(130);
  await step();
  expect(top()).toMatchObject({ name: 'Loading', busy: true, index: 0 });
  expect(fetches.map(({ count }) => count)).toEqual([100, 30]);
  await answer();
  expect([top().name, app.get({ role: 'grid' }).busy]).toEqual(['Row 0 0', false]);
  expect([sizes, loads[1], source.row(129)]).toEqual([
    [{ size: 130 }],
    { start: 100, count: 30 },
    ['Row 129', 129],
  ]);
  expectFullRepaint(app);
});

test('it reads ahead the way that the view moves, and aborts what was left behind', async () => {
  const { list, fetches, step, starts } = await mounted();
  list.topRow = 5050;
  await step();
  list.topRow = 5040;
  await step();
  expect(starts()).toEqual([0, 100, 200, 5000, 5100, 5200, 4900, 4800]);
  expect(fetches.filter(({ signal }) => !signal.aborted).map(({ start }) => start)).toEqual([
    5000, 4900, 4800,
  ]);
});

test('requests and the cache stay within their bounds', async () => {
  const { list, source, step, starts, answer } = await mounted({ maxRequests: 1, maxPages: 3, readAhead: 9 });
  expect(starts()).toEqual([0]);
  for (let page = 0; page < 4; page++) await answer();
  expect(starts()).toEqual([0, 100, 200]);
  list.topRow = 900;
  await step();
  await answer();
  expect([0, 100, 200, 900].filter((row) => source.row(row))).toEqual([100, 200, 900]);
});

test('pages that a dragged thumb flies past are never asked for', async () => {
  const { app, list, step, starts, fetches } = await mounted({ readAhead: 0 });
  const { x, y, width } = app.get({ role: 'scrollbar' }).bounds;
  app.user.down({ x: x + width / 2, y: y + 20 });
  for (let down = 40; down < 200; down += 20) {
    app.user.move({ x: x + width / 2, y: y + down });
    app.flush();
    await step(50);
  }
  expect([starts(), list.topRow > 100_000]).toEqual([[0], true]);
  await step(50);
  expect(fetches[1].start).toBe(list.topRow - (list.topRow % 100));
});

test('no count or page from before a reset is shown', async () => {
  const { list, source, counts, fetches, step, top } = await mounted({ readAhead: 0 });
  list.select(3);
  source.reset();
  await step();
  source.reset();
  await step();
  counts[2].resolve(500);
  await step();
  counts[1].resolve(7);
  fetches[0].resolve(rowsFor(fetches[0], 'Old'));
  await step();
  expect([list.size, list.value, top().name]).toEqual([500, undefined, 'Loading']);
  fetches[1].resolve(rowsFor(fetches[1], 'New'));
  await step();
  expect(top().name).toBe('New 0 0');
});

test('failures back off, then show, are reported once, and a click retries', async () => {
  const { app, fetches, step, top, answer } = await mounted();
  const fail = () => fetches.forEach(({ reject }) => reject(new Error('offline')));
  for (const [wait, asked] of [
    [500, 3],
    [1000, 6],
  ]) {
    fail();
    await step(wait - 1);
    expect([fetches.length, top().busy]).toEqual([asked, true]);
    await step(1);
  }
  fail();
  await step(60_000);
  expect([fetches.length, top().name]).toEqual([9, 'Could not load this row. Click to try again.']);
  expect(app.takeErrors()).toEqual(['fetch({ start: 0, count: 100 }) failed: offline']);
  app.user.click(top());
  await step();
  await answer();
  expect(top().name).toBe('Row 0 0');
});

test.each([
  ['a click', ({ app }) => app.user.click(app.get({ role: 'alert' }))],
  ['Enter', ({ app, list }) => (app.focus(list), app.user.press('Enter'))],
  ['retry()', ({ source }) => source.retry()],
])('a failed count shows, and %s asks again', async (_, retry) => {
  const scene = await mounted({}, '12');
  expect(scene.app.takeErrors()).toEqual([expect.stringMatching(/^count\(\) failed: .*whole number.*"12"/)]);
  retry(scene);
  await scene.step();
  scene.counts[1].resolve(0);
  await scene.step();
  expect([scene.app.all({ role: 'alert' }), scene.app.get({ role: 'grid' }).busy]).toEqual([[], false]);
  expectFullRepaint(scene.app);
});

test.each([
  [{ rows: [] }, /the reply must be an array of rows, but is an object/],
  [[['a']], /has 1 rows, but 2 were asked for.*reset/],
  [[['a'], ['b'], ['c']], /has 3 rows, but 2/],
  [[['a'], { name: 'b' }], /reply\[1\] must be an array/],
  [[['a'], ['b', {}]], /reply\[1\]\[1\] must be a string/],
])('the reply %j is an error at once', async (reply, message) => {
  const { app, fetches, step, top } = await mounted({}, 2);
  fetches[0].resolve(reply);
  await step();
  expect([app.takeErrors(), top().name]).toEqual([
    [expect.stringMatching(message)],
    expect.stringMatching(/^Could not/),
  ]);
});

test('type-ahead searches the rows that are here and fetches none', async () => {
  const { app, list, fetches, step, answer } = await mounted();
  await answer();
  app.focus(list);
  app.user.type('row 7777');
  await step();
  expect([list.value, fetches.length]).toEqual([77, 3]);
});

test('a page repaints only its own rows', async () => {
  const { app, list, fetches } = await mounted({ pageSize: 4, maxRequests: 9 });
  const painted = async (request) => (
    request.resolve(rowsFor(request)),
    await turn(),
    app.flush().paintedPixels
  );
  expect(await painted(fetches[1])).toBe(4 * 24 * list.interior.width);
  expect(await painted(fetches.at(-1))).toBe(0);
});

test.each([
  ['removing the list', ({ root, list }) => root.removeChild(list)],
  ['destroying the app', ({ app }) => app.destroy()],
  ['another source', ({ list }) => (list.source = { size: 0, text: () => '' })],
])('%s aborts everything', async (_, leave) => {
  const scene = await mounted();
  leave(scene);
  for (const { reject } of scene.fetches) reject(new Error('aborted'));
  await turn();
  expect(scene.fetches.map(({ signal }) => signal.aborted)).toEqual([true, true, true]);
});

test('a list that is mounted again carries on, and a second list is refused', async () => {
  const { app, root, list, source, step, top, answer } = await mounted();
  root.removeChild(list);
  root.addChild(list);
  await step();
  await answer();
  expect(top().name).toBe('Row 0 0');
  root.addChild(new VirtualBrowser({ source }));
  await step();
  expect(app.takeErrors()).toEqual([expect.stringMatching(/shown already/)]);
});

test('measured rows take their height when they arrive', async () => {
  const { list, fetches, step } = await mounted({}, 2, { rowHeight: undefined });
  fetches[0].resolve([['one\ntwo'], ['one']]);
  await step();
  expect(list.rowBounds(0).height).toBeGreaterThan(list.rowBounds(1).height);
});

test.each([{ fetch: undefined }, { pageSize: 0 }, { maxRequests: 1.5 }, { retryDelay: -1 }])(
  'the option %o is refused',
  (option) => expect(() => remote(option)).toThrow(Object.keys(option)[0]),
);

test.each(SCALES)('any use equals a full repaint at scale %s', (scale) =>
  checkAgainstFullRepaint(
    () => {
      const columns = [90, 300, 200].map((width) => ({ label: 'Column', width }));
      const { source, list, counts, fetches } = remote(
        { pageSize: 5, maxPages: 5, retries: 0 },
        { columns, frozenColumns: 1, selection: 'multi', rowHeight: scale > 1.25 ? undefined : 21 },
      );
      const serve = async (app, u, v) => {
        for (let pass = 0; pass < 2; pass++) {
          app.flush();
          await turn();
          for (const count of counts.splice(0)) count.resolve(u < 0.15 ? -1 : 300);
          for (const request of fetches.splice(0, 3 + 9 * v))
            request.resolve(
              request.start % 3 === Math.floor(u * 5) ? [] : rowsFor(request, pick(['A', 'B\nC'], v)),
            );
          await turn();
        }
        app.errors.splice(0, Infinity, ...app.errors.filter(({ message }) => !/the reply/.test(message)));
      };
      const actions = {
        serve,
        serveMore: serve,
        serveAgain: serve,
        serveStill: serve,
        reset: () => source.reset(),
      };
      return {
        root: framed(list),
        actions: { ...listActions(list).actions, ...actions, retry: () => source.retry() },
      };
    },
    { scale, numRuns: 8 },
  ),
);
