import { Breadcrumbs, Vbox } from 'damask-ui';
import { expect, test } from 'vitest';
import { record, SCALES, start } from '../../support/apps.js';
import { checkAgainstFullRepaint, pick } from '../../support/random-user.js';

const DEEP = '/home/ada/R&D/@b notes/engines';
const names = (app) => app.all({ role: 'button' }).map(({ name }) => name);

async function show(path, width = 500) {
  const crumbs = new Breadcrumbs({ path });
  const app = await start(new Vbox({ padding: 8, children: [crumbs] }), { width, height: 48 });
  return { app, crumbs, picks: record(crumbs, 'pick') };
}

test('a click, a tap and the keys each pick a folder, and names are literal', async () => {
  const { app, crumbs, picks } = await show(DEEP);
  expect(names(app)).toEqual(['/', 'home', 'ada', 'R&D', '@b notes', 'engines']);
  app.user.click(app.get({ name: 'R&D' }));
  app.user.click(app.get({ name: 'home' }), { pointerType: 'touch' });
  app.user.drag(app.get({ name: 'home' }), app.get({ name: 'ada' }));
  app.focus(crumbs);
  for (const key of ['ArrowLeft', 'Enter', 'Home', 'Space']) app.user.press(key);
  expect(picks.map(({ path }) => path)).toEqual(['/home/ada/R&D', '/home', '/home/ada/R&D/@b notes', '/']);
  expect(crumbs.path).toBe(DEEP);
  crumbs.path = 'C:/Users';
  app.user.click(app.get({ name: 'C:' }));
  expect(picks.at(-1)).toEqual({ path: 'C:/' });
  expect(() => (crumbs.path = 3)).toThrow(/path/);
});

test('short of room, the first crumbs become one that goes to the last of them', async () => {
  const { app, picks } = await show(DEEP, 230);
  expect(names(app)).toEqual(['R&D', '@b notes', 'engines']);
  app.user.click({ x: 16, y: 24 });
  expect(picks).toEqual([{ path: '/home/ada/R&D' }]);
});

test.each(SCALES)('breadcrumbs repaint exactly at scale %s', (scale) =>
  checkAgainstFullRepaint(
    () => {
      const crumbs = new Breadcrumbs({ path: DEEP, style: { controlHeight: 80 } });
      crumbs.on('pick', ({ path }) => (crumbs.path = path));
      const actions = {
        go: (app, u) => (crumbs.path = pick(['/', DEEP, `/a/${'long '.repeat(30)}`], u)),
        enable: (app, u) => (crumbs.enabled = u > 0.3),
      };
      return { root: new Vbox({ padding: 8, children: [crumbs] }), actions };
    },
    { scale, numRuns: 4, height: 100 },
  ),
);
