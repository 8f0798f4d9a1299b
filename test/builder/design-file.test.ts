import { readFileSync } from 'node:fs';
import { Button, CheckButton, Group, Label } from 'damask-ui';
import * as damask from 'damask-ui';
import { DesignError, loadDesign } from 'damask-ui/design';
import { expect, test } from 'vitest';
import { kindOf, TYPES } from '../../builder/design/catalogue.js';
import { readDesign, writeDesign } from '../../builder/design/design-file.js';
import { LIMITS } from '../../builder/design/model.js';
import { readSettings } from '../../builder/design/settings.js';
import { inRepository } from '../../scripts/repository.js';
import { start } from '../support/apps.js';
import { button, designOf, EVERYTHING, fileOf } from './support.js';

const frozen = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const HELLO = frozen('hello.v1.damask.json');

function refusal(input) {
  try {
    readDesign(input, 'a.json');
  } catch (error) {
    expect(error).toBeInstanceOf(DesignError);
    return error.message;
  }
  return 'accepted';
}

// The fixtures are frozen: a change that needs one edited breaks users' files.
test.each(['hello.v1.damask.json', 'everything.v1.damask.json'])('%s opens whole', (name) => {
  expect(readDesign(frozen(name), name).widgets).toEqual(JSON.parse(frozen(name)).widgets);
});

test('the sample is written as it is read', () => {
  const text = readFileSync(inRepository('demos/designs/hello.damask.json'), 'utf8');
  expect(writeDesign(readDesign(text, 'hello'))).toBe(text);
});

test('the order of keys makes no difference to what is written', () => {
  const reversed = (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
  expect(writeDesign(designOf(...JSON.parse(JSON.stringify(EVERYTHING, reversed))))).toBe(
    writeDesign(designOf(...EVERYTHING)),
  );
});

test('the catalogue has every widget that the toolkit exports', () => {
  const known = new Set(TYPES.map((type) => kindOf({ type }).make));
  const missing = Object.entries(damask).filter(
    ([, value]) => value.prototype instanceof damask.Widget && !known.has(value),
  );
  // These are for subclassing.
  expect(missing.map(([name]) => name).sort()).toEqual(['Container', 'Control', 'ListCore', 'Valuator']);
});

test('a file reads the same however it was saved', () => {
  const text = fileOf({ type: 'Label', properties: { label: 'Zürich 😀' } });
  const windows = text.replaceAll('\n', '\r\n');
  const utf16 = (source) => Buffer.from(source, 'utf16le');
  const forms = [
    `\ufeff${text}`,
    Buffer.from(`\ufeff${windows}`),
    utf16(`\ufeff${windows}`),
    utf16(`\ufeff${text}`).swap16(),
    utf16(text),
    utf16(text).swap16(),
    text.replace('😀"', '😀",'),
  ];
  for (const form of forms) expect(readDesign(form, 'a')).toEqual(readDesign(text, 'a'));
});

const nested = (depth) => (depth === 1 ? { type: 'Label' } : { type: 'Vbox', children: [nested(depth - 1)] });

test.each(
  [
    ['', 'a.json:1:1: expected a value'],
    ['{"version": 1,\r\n "widgets": [}', 'a.json:2:14: expected a value'],
    ['{ // mine\n"version": 1}', 'a.json:1:3: expected JSON without comments'],
    ['{"version": 1, "version": 1}', 'a.json:1:16: expected "version" only once here'],
    ['{"name": "x"}', 'a.json:1:1: expected a Damask design'],
    [
      '{"version": 2, "scenes": 1}',
      'version: this design is of version 2, and this Damask reads up to version 1',
    ],
    ['{"version": 1}', 'widgets: expected a value, found nothing'],
    [Buffer.from('{"version": "ü"}', 'latin1'), 'a.json: expected text in UTF-8 or UTF-16'],
    [fileOf({ type: 'Buton' }), 'a.json:5:15: widgets[0].type: expected one of Button, ToggleButton'],
    [fileOf({ type: 'constructor' }), 'found "constructor"'],
    [
      fileOf({ type: 'Vbox', children: [{ type: 'Hbox', properties: { gap: '8' } }] }),
      'a.json:10:20: widgets[0].children[0].properties.gap: expected a number from 0 to 20000, found "8"',
    ],
    [
      fileOf({ type: 'Glue', properties: { constructor: 1 } }),
      'properties.constructor: expected one of the keys size, stretch',
    ],
    [
      '{"version": 1, "widgets": [{"type": "Glue", "__proto__": {}}]}',
      'widgets[0].__proto__: expected one of the keys type',
    ],
    [fileOf({ type: 'Glue', properties: [] }), 'expected an object, found a list'],
    [
      fileOf({ type: 'Label', properties: { background: 'blu' } }),
      'expected a CSS colour such as #1d4ed8, found "blu"',
    ],
    [
      fileOf({ type: 'MenuBar', properties: { items: [{ path: 'A', shortcut: 'Mod+' }] } }),
      'items[0].shortcut: expected a shortcut',
    ],
    [
      fileOf({ type: 'Choice', properties: { items: ['a'], value: 3 } }),
      'widgets[0].properties: value 3 is out of range',
    ],
    [fileOf({ type: 'Label', children: [{ type: 'Label' }] }), 'children: expected no children in a Label'],
    [fileOf({ type: 'Vbox', children: [{ type: 'Dialog' }] }), 'a Dialog can only be at the top level'],
    [
      fileOf({ type: 'Vbox', children: [button('a', 0, 0)] }),
      'bounds: expected no bounds: the Vbox places its children',
    ],
    [fileOf(nested(LIMITS.depth)), 'accepted'],
    [fileOf(nested(LIMITS.depth + 1)), 'expected at most 32 levels of widgets'],
    ['['.repeat(1e6), 'a.json:1:73: expected at most 32 levels of widgets'],
    [
      fileOf(...Array(LIMITS.widgets + 1).fill({ type: 'Glue' })),
      'widgets[5000]: expected at most 5000 widgets',
    ],
    [new Uint8Array(LIMITS.bytes + 1), 'a.json: expected at most 8 MiB'],
  ].map(([input, message]) => [message, input]),
)('%s', (message, input) => {
  expect(refusal(input)).toContain(message);
});

test('a design runs with no generated code', async () => {
  const pressed = [];
  const design = loadDesign(HELLO, { handlers: { 'Hello.accept': () => pressed.push('accept') } });
  const app = await start(new Group());
  expect(design.open(app).map(({ name }) => name)).toEqual(['Hello']);
  app.user.click(app.get({ role: 'checkbox', name: 'Bold' }));
  app.user.click(app.get({ role: 'button', name: 'OK' }));
  expect([pressed, design.get('Hello.bold', CheckButton).value]).toEqual([['accept'], true]);
  expect(design.get('Hello.ok')).toBeInstanceOf(Button);
  expect(() => design.get('Hello.ok', Label)).toThrow('"Hello.ok" is not a Label');
  expect(() => design.get('ok')).toThrow(/no widget named "ok". It has: .*Hello\.ok/);
  expect(() => loadDesign({ version: 1 })).toThrow('file must be the text of a design or its bytes');
});

test('settings override, extend and shorten the menus', () => {
  const read = (settings) => readSettings(JSON.stringify(settings), 's.json');
  const { menus, initialBorder } = read({
    border: { 2: { label: 'Hair', value: 0.5 }, 7: { label: 'Thick', value: 8 } },
    font: { 3: null },
    initialBorder: 7,
  });
  expect(menus.border.map(({ label }) => label)).toEqual([
    'Default',
    'Hair',
    '1 px',
    '2 px',
    '3 px',
    '4 px',
    'Thick',
  ]);
  expect([menus.font.length, initialBorder]).toEqual([2, 8]);
  expect(() => read({ border: { 9: { label: 'Far' } } })).toThrow(
    'border.9: expected no entry here: the menu ends after 6',
  );
  expect(() => read({ foreground: { 1: { label: 'X', value: 'blu' } } })).toThrow(
    /^s\.json:1:\d+: foreground\.1\.value: expected a CSS colour/,
  );
  expect(() => read({ initialBorder: 7 })).toThrow(
    'initialBorder: expected a whole number from 1 to 6, found 7',
  );
});
