import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { inRepository } from '../../scripts/repository.js';
import { pageUser } from '../../scripts/tutorial-steps.js';
import { temporaryFolder } from '../builder/support.js';
import { openApp, wrongBytes } from './canvas.js';
import { serveSource } from './page.js';

test('the builder with no server opens a design, keeps it over a reload, and downloads it and its code', async () => {
  const [site, folder] = [await serveSource('demos'), temporaryFolder()];
  onTestFinished(() => site.close());
  const { page } = await openApp(`${site.url}builder.html`, { width: 1100, height: 700, scale: 1.25 });
  const [user, sample] = [pageUser(page), inRepository('demos/designs/hello.damask.json')];
  await (
    await page.createCDPSession()
  ).send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
  const downloaded = async (name) => {
    await vi.waitFor(() => expect(existsSync(join(folder, name))).toBe(true), 60_000);
    return readFileSync(join(folder, name));
  };
  const shows = (name) => page.waitForFunction(`window.app?.all({ name: '${name}' }).length > 0`);

  const chooser = page.waitForFileChooser();
  // A round trip, so that the picker is intercepted before the key opens it.
  await page.evaluate('app.ready()');
  await user.press('Control+o');
  await (await chooser).accept([sample]);
  await shows('hello: Hello');
  await page.reload();
  await shows('hello: Hello');
  await user.press('Control+s');
  expect(await downloaded('hello.damask.json')).toEqual(readFileSync(sample));

  for (const [answer, archive, count] of [
    ['Whole project', 'hello.zip', 9],
    ['Core files', 'hello-core.zip', 3],
  ]) {
    await user.press('Control+g');
    await shows(answer);
    await user.click('button', answer);
    const files = unzipSync(await downloaded(archive));
    expect([Object.keys(files).length, strFromU8(files['Hello.core.ts'])]).toEqual([
      count,
      expect.stringContaining('class HelloCore'),
    ]);
  }
  expect(await wrongBytes(page)).toEqual([0, 0]);
});
