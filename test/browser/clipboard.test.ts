import { afterAll, beforeAll, expect, test } from 'vitest';
import { frames } from './canvas.js';
import { openForm } from './form.js';
import { serveBuild } from './page.js';

let site;
beforeAll(async () => (site = await serveBuild()) && undefined);
afterAll(() => site.close());

const permit = (page, setting) =>
  page
    .browser()
    .target()
    .createCDPSession()
    .then((session) =>
      session.send('Browser.setPermission', {
        origin: new URL(site.url).origin,
        permission: { name: 'clipboard-read' },
        setting,
      }),
    );

test('the keys copy, cut and paste through the system clipboard with no permission', async () => {
  const { page, click, chord } = await openForm(site);
  await permit(page, 'denied');
  const pasteOutside = async () => {
    await page.evaluate("after.value = ''; after.focus()");
    await chord('Control', 'v');
    return page.evaluate('after.value');
  };
  await click('One =1');
  await chord('Control', 'c');
  expect(await pasteOutside()).toBe("One\t'=1");

  await page.evaluate("after.value = 'line of text\\n'.repeat(80_000); after.select()");
  await chord('Control', 'c');
  await click('Notes');
  await chord('Control', 'v');
  await frames(page);
  expect(await page.evaluate('[area.value.length, document.activeElement.value.length <= 6000]')).toEqual([
    1_040_000,
    true,
  ]);

  await click('Name');
  await page.keyboard.type('<b>cut</b>');
  await chord('Control', 'a');
  await chord('Control', 'x');
  await click('Secret');
  await page.keyboard.type('hidden');
  await chord('Control', 'a');
  await chord('Control', 'c');
  expect([await pasteOutside(), await page.evaluate('field.value')]).toEqual(['<b>cut</b>', '']);

  await page.evaluate("app.clipboard.write('from code')");
  expect(await pasteOutside()).toBe('from code');
  await expect(page.evaluate('app.clipboard.read()')).rejects.toThrow(
    'Cannot read the clipboard: permission was refused',
  );
});

test('images go both ways, and a middle click pastes the selection', async () => {
  const { page, click, chord } = await openForm(site);
  await permit(page, 'granted');
  await click('One =1');
  await page.evaluate(async () => {
    const { app, log } = window;
    app.clipboard.on('change', ({ source }) => log.push(source));
    app.addHandler(
      (event) => event.type === 'paste' && (window.pasted = [...event.image.slice(0, 4)]).length > 0,
    );
    await app.clipboard.write({ image: app.png() });
  });
  await chord('Control', 'v');
  await page.waitForFunction('window.pasted');
  expect(
    await page.evaluate(
      "Promise.all([pasted, app.clipboard.contains('image'), app.clipboard.contains('text'), log[0]])",
    ),
  ).toEqual([[137, 80, 78, 71], true, false, 'clipboard']);

  await click('Name');
  await page.keyboard.type('word');
  await chord('Shift', 'Home');
  await click('Notes', { button: 'middle' });
  await frames(page);
  expect(await page.evaluate('area.value')).toBe('word');
});
