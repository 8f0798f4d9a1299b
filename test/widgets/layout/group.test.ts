import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Group, Widget } from '../../../host/index.js';

type Four = [number, number, number, number];
interface Case {
  group: Four;
  children: Four[];
  resizable: number | 'self' | null;
  steps: { resize: Four; children: Four[] }[];
}
const rect = (...[x, y, width, height]: Four) => ({ x, y, width, height });
const at = (...four: Four) => new Widget({ bounds: rect(...four) });

test('an unmounted group resizes as FLTK does', () => {
  const file = new URL('../../conformance/group-resize.json', import.meta.url);
  const { cases } = JSON.parse(readFileSync(file, 'utf8')) as { cases: Case[] };
  expect(cases.length).toBeGreaterThan(100);
  for (const each of cases) {
    const children = each.children.map((four) => at(...four));
    const resizable =
      typeof each.resizable === 'number' ? children[each.resizable] : (each.resizable ?? undefined);
    const group = new Group({ bounds: rect(...each.group), children, resizable });
    for (const step of each.steps) {
      group.bounds = rect(...step.resize);
      expect(children.map((child) => child.bounds)).toEqual(step.children.map((four) => rect(...four)));
    }
  }
});

test('a group shrunk to nothing comes back, and a child moved by hand stays moved', () => {
  const [list, ok] = [at(10, 10, 80, 50), at(60, 70, 30, 20)];
  const group = new Group({ bounds: rect(0, 0, 100, 100), children: [list, ok], resizable: list });
  group.bounds = rect(0, 0, 0, 0);
  expect(list.bounds).toEqual(rect(10, 10, 0, 0));
  group.bounds = rect(0, 0, 100, 100);
  expect(ok.bounds).toEqual(rect(60, 70, 30, 20));
  ok.bounds = rect(0, 70, 10, 20);
  group.bounds = rect(0, 0, 200, 200);
  expect(ok.bounds).toEqual(rect(0, 170, 10, 20));
});

test('the resizable is a child', () => {
  const child = at(0, 0, 5, 5);
  expect(() => new Group({ resizable: child })).toThrow(/resizable must be a child/);
  const group = new Group({ children: [child], resizable: child });
  group.clear();
  expect(group.resizable).toBeUndefined();
});
