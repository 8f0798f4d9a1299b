import { middleOf, openApp } from './canvas.js';

/** The form fixture, with ways to drive it as a user. */
export async function openForm(site) {
  const { page } = await openApp(`${site.url}test/browser/fixtures/form.html`);
  const session = await page.createCDPSession();
  return {
    page,
    session,
    click: async (name, options) => page.mouse.click(...(await middleOf(page, { name })), options),
    async chord(modifier, key) {
      await page.keyboard.down(modifier);
      await page.keyboard.press(key);
      await page.keyboard.up(modifier);
    },
  };
}
