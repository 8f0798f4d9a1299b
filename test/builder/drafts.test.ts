import { expect, test } from 'vitest';
import { Drafts } from '../../builder/page/drafts.js';
import { button, fileOf } from './support.js';

function storage() {
  const items = new Map();
  return {
    isFull: false,
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, value) {
      if (this.isFull) throw new Error('quota');
      items.set(key, value);
    },
  };
}

function openTab(localStorage, sessionStorage = storage()) {
  const tab = Object.assign(new EventTarget(), { localStorage, sessionStorage });
  const drafts = new Drafts('a.damask.json', tab);
  return {
    drafts,
    shows: drafts.read()?.design.widgets[0].name,
    edit: (name, isModified = true) =>
      drafts.write({ name: 'a', text: fileOf(button(name, 0, 0)), stamp: '', isModified }),
    asksBeforeLeaving: () => !tab.dispatchEvent(new Event('beforeunload', { cancelable: true })),
    reload: () => openTab(localStorage, sessionStorage),
  };
}

test('each of two tabs gets its own work back, and the one whose work would go with it asks first', () => {
  const shared = storage();
  const [first, second] = [openTab(shared), openTab(shared)];
  first.edit('one');
  expect(first.asksBeforeLeaving()).toBe(false);
  second.edit('two');
  expect([first.reload().shows, second.reload().shows]).toEqual(['one', 'two']);
  expect([first.asksBeforeLeaving(), second.asksBeforeLeaving()]).toEqual([true, false]);
});

test('a save in one tab leaves the draft of another', () => {
  const shared = storage();
  const [first, second] = [openTab(shared), openTab(shared)];
  first.edit('one');
  second.edit('two');
  first.drafts.write(undefined);
  first.edit('downloaded', false);
  expect(openTab(shared).shows).toBe('two');
  second.drafts.write(undefined);
  expect(openTab(shared).shows).toBeUndefined();
});

test('with a full storage, leaving asks first until the work is saved, and no older draft comes back', () => {
  const shared = storage();
  const tab = openTab(shared);
  tab.edit('old');
  shared.isFull = true;
  expect(() => tab.edit('newer')).toThrow('quota');
  expect([tab.asksBeforeLeaving(), openTab(shared).shows]).toEqual([true, undefined]);
  expect(tab.reload().shows).toBe('newer');
  tab.drafts.write(undefined);
  expect(tab.asksBeforeLeaving()).toBe(false);
});
