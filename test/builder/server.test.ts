import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../builder/design/settings.js';
import { DesignStore } from '../../builder/server/design-store.js';
import { startServer } from '../../builder/server/server.js';
import { button, fileOf, temporaryFolder } from './support.js';

async function serve() {
  const folder = temporaryFolder();
  const [dist, file] = [join(folder, 'dist'), join(folder, 'a.damask.json')];
  mkdirSync(join(dist, 'assets'), { recursive: true });
  writeFileSync(join(dist, 'builder.js'), 'code');
  writeFileSync(join(folder, 'secret.js'), 'secret');
  const server = await startServer({
    store: new DesignStore(file),
    settings: DEFAULT_SETTINGS,
    dist,
    port: 0,
    generate: async () => ({}),
  });
  onTestFinished(() => server.close());
  const { origin, pathname, port, hostname } = new URL(server.url);
  const ask = (path, body, headers = body ? { origin } : {}) =>
    new Promise((resolve, reject) => {
      const options = {
        host: hostname,
        port,
        path: path.startsWith('/') ? path : pathname + path,
        method: body ? 'POST' : 'GET',
        headers,
        agent: false,
      };
      request(options, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString();
        resolve({
          status: response.statusCode,
          text,
          ...(text.startsWith('{') && { json: JSON.parse(text) }),
        });
      })
        .on('error', reject)
        .end(body && JSON.stringify(body));
    });
  return { folder, file, ask, hostname, port, origin };
}

const text = (name) => fileOf(button(name, 0, 0));

test('it answers only its own page', async () => {
  const { ask, hostname, port, origin, folder } = await serve();
  const status = async (...args) => (await ask(...args)).status;
  const save = { text: text('a'), stamp: '' };
  expect([
    hostname,
    await status(''),
    await status('builder.js'),
    await status('design', undefined, { host: `localhost:${port}` }),
  ]).toEqual(['127.0.0.1', 200, 200, 200]);
  const refused = [
    ['/'],
    ['/design'],
    [`/${'x'.repeat(32)}/design`],
    ['design', undefined, { host: `other.example:${port}` }],
    ['design', undefined, { origin: 'http://other.example' }],
    ['save', save, {}],
    ['save', save, { origin: 'null' }],
    ['save', save, { origin: `${origin}0` }],
  ];
  for (const args of refused) expect(await status(...args), JSON.stringify(args)).toBe(403);
  for (const path of ['../secret.js', '%2e%2e/secret.js', 'assets/../../secret.js', 'save'])
    expect(await status(path), path).toBe(404);
  expect(readdirSync(folder)).toEqual(['dist', 'secret.js']);
});

test('a save needs the stamp of the file as it is', async () => {
  const { ask, file, folder } = await serve();
  const opened = (await ask('design')).json;
  const { stamp } = (await ask('save', { text: text('one'), stamp: opened.stamp })).json;
  writeFileSync(file, text('theirs'));
  const refused = await ask('save', { text: text('two'), stamp });
  expect([refused.status, readFileSync(file, 'utf8')]).toEqual([409, text('theirs')]);
  const both = await Promise.all(
    ['three', 'four'].map((name) => ask('save', { text: text(name), stamp: refused.json.stamp })),
  );
  expect(both.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect(readdirSync(folder)).toEqual(['a.damask.json', 'dist', 'secret.js']);
});

test('what could not be opened again is not saved', async () => {
  const { ask, file, origin } = await serve();
  writeFileSync(file, text('one'));
  const { stamp } = (await ask('design')).json;
  const refused = await ask('save', { text: fileOf({ type: 'Nothing' }), stamp });
  expect([refused.status, refused.json.message]).toEqual([
    422,
    expect.stringContaining('a.damask.json:5:15: widgets[0].type'),
  ]);
  expect((await ask('save', { path: '../x', text: text('two'), stamp })).status).toBe(422);
  expect((await ask('save', {}, { origin, 'content-length': 1e9 })).json.message).toBe(
    'Expected a design of at most 8 MiB',
  );
  expect(readFileSync(file, 'utf8')).toBe(text('one'));
});

test('a save replaces the file whole, and keeps its link and its permissions', async () => {
  const folder = temporaryFolder();
  const [real, link] = [join(folder, 'real.json'), join(folder, 'link.json')];
  writeFileSync(real, text('one'));
  chmodSync(real, 0o640);
  symlinkSync(real, link);
  const [store, before] = [new DesignStore(link), statSync(real).ino];
  await store.save(text('two'), (await store.load()).stamp);
  expect([
    lstatSync(link).isSymbolicLink(),
    statSync(real).mode & 0o777,
    statSync(real).ino === before,
  ]).toEqual([true, 0o640, false]);
  expect(readFileSync(real, 'utf8')).toContain('"two"');
});
