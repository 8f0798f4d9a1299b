import { describe, expect, test } from 'vitest';
import { describeBrowsers } from './harness/programs.js';
import { useSession } from './harness/session.js';

const same = (x, y) => [x, y];
const times = (factor) => (x, y) => [x * factor, y * factor];

/** How the canvas is placed, where a point of the app then is in the page, and the app's scale. */
const PLACES = {
  'a frame': ['addCanvas(await addFrame())', same, 1],
  'a zoomed ancestor': ["addCanvas(addBox('zoom: 0.6'))", times(0.6), 0.6],
  'a zoom, a border and padding': [
    "addCanvas(addBox(), 'zoom: 1.5; border: 20px solid; padding: 30px 0 0 30px')",
    (x, y) => [1.5 * (x + 50), 1.5 * (y + 50)],
    1.5,
  ],
  'a transform': ["addCanvas(addBox(), 'scale: 0.4; transform-origin: 0 0')", times(0.4), 1],
  'a turned ancestor': [
    "addCanvas(addBox('transform: translateX(300px) rotate(90deg)'))",
    (x, y) => [300 - y, x],
    1,
  ],
  'a shadow root': ["addCanvas(addBox().attachShadow({ mode: 'closed' }))", same, 1],
  'a named slot': [
    "const box = addBox(); box.attachShadow({ mode: 'open' }).innerHTML = '<slot name=app></slot>'; addCanvas(box); canvas.slot = 'app'",
    same,
    1,
  ],
  'a modal dialog': ["const box = addBox('', 'dialog'); addCanvas(box); box.showModal()", same, 1],
  'a popover': ["const box = addBox(); box.popover = 'auto'; addCanvas(box); box.showPopover()", same, 1],
};

/** How red the canvas is in the middle of its white field. A copy can be read even where a worker has the canvas. */
const SHOWN_RED = `((context) => (context.drawImage(canvas, 0, 0), context.getImageData(150, 20, 1, 1).data[0]))(
  document.createElement('canvas').getContext('2d'))`;

describeBrowsers('a canvas in an unusual place', (browser) => {
  const s = useSession(browser);
  const run = (code) => s.evaluate(`(async () => { ${code} })()`);
  const state = (name) => s.soon(`Promise.resolve(state()).then((state) => state.${name})`);
  const start = async (place, thread) => {
    await s.open('test/desktop/fixtures/embed.html', 'window.threads');
    await run(`${place}; await threads.${thread}()`);
  };
  // The harness's own click waits for the top page, which hears nothing of a frame's.
  const click = async (point) => {
    await s.mouse.move(point);
    await s.mouse.down();
    await s.mouse.up();
  };
  const typeInField = async (to, text) => {
    await click(to(250, 20));
    await s.soon("focused()?.matches('input, [role=textbox]')").toBe(true);
    await s.keyboard.type(text);
  };
  const copyRow7 = async (to) => {
    await s.clipboard.write('before');
    await click(to(100, 190));
    await state('row').toBe(7);
    await s.keyboard.press('ctrl+c');
    await s.soon(async () => (await s.clipboard.read()).trim()).toBe('Row 7');
  };
  /** How far the middle of an element is from a point of the page. */
  const distance = (element, [x, y]) =>
    s.soon(`((element) => {
      const box = element?.getBoundingClientRect();
      // WebKit leaves the zoom out of a bounding box.
      const zoom = 'currentCSSZoom' in canvas ? 1 : getComputedStyle(canvas).zoom * getComputedStyle(canvas.parentElement ?? canvas).zoom;
      return box ? Math.hypot(zoom * (box.x + box.width / 2) - ${x}, zoom * (box.y + box.height / 2) - ${y}) : 1e9;
    })(${element})`);
  const LIST = "canvas.getRootNode().querySelector('[role=listbox]')";

  describe.each(['page', 'worker'])('with the app in the %s', (thread) => {
    const places = Object.keys(PLACES).slice(0, thread === 'page' ? Infinity : 2);

    test.each(places)('%s has the pointer, the keys, the clipboard and the mirror right', async (name) => {
      const [place, to, scale] = PLACES[name];
      await start(place, thread);
      await copyRow7(to);
      await distance(LIST, to(150, 170)).toBeLessThan(2);
      await typeInField(to, 'i');
      await state('text').toBe('i');
      await distance('focused()', to(12, 20)).toBeLessThan(8);
      await state('scale').toBeCloseTo(scale);
      await s.soon('canvas.width').toBe(400 * scale);
    });

    test('fullscreen takes typing, compositions and the clipboard, once each, and so does the page afterwards', async () => {
      await start('addCanvas(addBox())', thread);
      await typeInField(same, 'a');
      await state('text').toBe('a');
      await run("addEventListener('keyup', () => canvas.requestFullscreen(), { once: true })");
      await s.keyboard.press('End');
      await state('size.height').toBe(await s.evaluate('screen.height'));
      await s.soon("focused().matches('input, [role=textbox]')").toBe(true);
      await s.keyboard.type('bcd');
      await s.keyboard.press('BackSpace', 'Left');
      await state('text').toBe('abc');
      await s.keyboard.press('ctrl+shift+u');
      await s.keyboard.type('6771 ');
      await state('text').toBe('ab東c');
      await s.clipboard.write('é');
      await s.keyboard.press('ctrl+v');
      await state('text').toBe('ab東éc');
      await s.keyboard.press('ctrl+a', 'ctrl+c');
      await s.soon(() => s.clipboard.read()).toBe('ab東éc');
      // The page now starts at the screen's corner.
      await s.desktop.run('xdotool', 'mousemove', 100, 190, 'click', 1);
      await state('row').toBe(7);
      await s.keyboard.press('Down', 'ctrl+c');
      await s.soon(async () => (await s.clipboard.read()).trim()).toBe('Row 8');
      await s.soon("focused().closest('[role=listbox]') !== null").toBe(true);
      await s.keyboard.press('shift+Tab');
      await s.soon("focused().matches('input, [role=textbox]')").toBe(true);
      await run('await document.exitFullscreen()');
      await state('size.height').toBe(300);
      await s.soon("focused().localName + ' ' + canvas.nextSibling.contains(focused())").toBe('input true');
      await s.soon('document.hasFocus() && innerHeight < screen.height').toBe(true);
      await s.keyboard.press('End');
      await s.keyboard.type('z');
      await state('text').toBe('ab東écz');
      expect(await s.evaluate("document.querySelectorAll('dialog, canvas *').length")).toBe(0);
    });

    test('a hidden canvas has no keyboard and no mirror, and has both again when shown elsewhere', async () => {
      await start('addCanvas(addBox())', thread);
      await typeInField(same, 'a');
      await state('text').toBe('a');
      await run("canvas.style.display = 'none'");
      await s.soon('focused().localName').toBe('body');
      await s.soon('canvas.nextSibling.getClientRects().length').toBe(0);
      await run("addBox('left: 100px').append(canvas); canvas.style.display = 'block'");
      await state('size.width').toBe(400);
      await typeInField((x, y) => [x + 120, y], 'b');
      await state('text').toBe('ab');
      await distance(LIST, [250, 170]).toBeLessThan(2);
    });

    test('a canvas that outgrows the limits reports them, stays without pixels, and recovers', async () => {
      await start('addCanvas(addBox())', thread);
      // WebKit has no limit for a side.
      const limits = [
        ['width: 20000px; height: 20000px', /20000 × 20000 .* limit of 268435456 pixels in all/],
        ['width: 640px; height: 70000px', /640 × 70000 .* limit of (65535|32767) pixels a side/],
      ].slice(0, browser === 'webkit' ? 1 : 2);
      for (const [css, message] of limits) {
        await run(`reported.length = 0; canvas.style.cssText += '${css}'`);
        await s.soon('reported').toEqual([expect.stringMatching(message)]);
        await state('size').toEqual({ width: 0, height: 0 });
        await run("canvas.style.cssText += 'width: 400px; height: 300px'");
        await state('size').toEqual({ width: 400, height: 300 });
      }
      await copyRow7(same);
      await s.soon(SHOWN_RED).toBe(255);
    });
  });

  test('a canvas past the limits makes mount reject, and takes an app once it is smaller', async () => {
    await s.open('test/desktop/fixtures/embed.html', 'window.threads');
    const failure = await run(`addCanvas(addBox(), 'width: auto; height: auto');
      Object.assign(canvas, { width: 20000, height: 20000 });
      return threads.page().catch(String)`);
    expect(failure).toMatch(/^RangeError: .* limit of 268435456 pixels/);
    await run("canvas.style.cssText = 'width: 400px; height: 300px'; await threads.page(); app.flush()");
    expect(await s.evaluate(SHOWN_RED)).toBe(255);
  });

  test('an app that is mounted in fullscreen takes typing, and its removal leaves the page live', async () => {
    await s.open('test/desktop/fixtures/embed.html', 'window.threads');
    await run('addCanvas(addBox()); canvas.onclick = () => canvas.requestFullscreen()');
    await click([200, 200]);
    await s.soon('innerHeight === screen.height && document.hasFocus()').toBe(true);
    await run('await threads.page(); app.focus(app.root.children[0])');
    await s.soon("focused().matches('input, [role=textbox]')").toBe(true);
    await s.keyboard.type('ab');
    await state('text').toBe('ab');
    for (const [make, keys, text] of [
      ['new TextArea({ bounds })', ['a', 'Return', 'b', 'Up', 'c'], 'ac\nb'],
      ['new TextField({ bounds, password: true })', ['a', 'b', 'Left', 'c'], 'acb'],
    ]) {
      await run(`const { TextArea, TextField } = await import('/dist/index.js');
        const bounds = { x: 400, y: 0, width: 200, height: 100 };
        app.root.add((window.other = ${make}));
        app.focus(other)`);
      await s.keyboard.press(...keys);
      await s.soon('other.value').toBe(text);
    }
    await run("canvas.remove(); window.own = addBox('', 'input')");
    await s.soon('innerHeight < screen.height && (own.focus(), document.activeElement === own)').toBe(true);
  });

  test('a new zoom is followed', async () => {
    await start('addCanvas(addBox())', 'page');
    await run("canvas.parentElement.style.zoom = '2'");
    await copyRow7(times(2));
    await s.soon('canvas.width').toBe(800);
  });

  test('a canvas that moves to another window, and back when that closes, goes on working', async () => {
    await start('addCanvas(addBox())', 'page');
    await typeInField(same, 'a');
    await state('text').toBe('a');
    await run('(await addFrame()).append(canvas)');
    await copyRow7(same);
    await run("app.invalidate(); addBox().append(canvas); document.querySelector('iframe').remove()");
    await typeInField(same, 'b');
    await state('text').toBe('ab');
    await run("await new Promise((resolve) => (app.on('frame', resolve), app.invalidate()))");
    expect(await s.evaluate("document.querySelectorAll('[role=listbox]').length")).toBe(1);
  });

  test("a frame's canvas takes its frames from that window, and that window's files and bytes are accepted", async () => {
    await start('addCanvas(await addFrame())', 'page');
    const [frames, listed, font] = await run(`
      const view = canvas.ownerDocument.defaultView;
      const { uploadedFileSystem } = await import('/dist/index.js');
      const request = view.requestAnimationFrame.bind(view);
      await new Promise((resolve) => (app.on('frame', resolve), app.invalidate()));
      let frames = 0;
      view.requestAnimationFrame = (callback) => (frames++, request(callback));
      await new Promise((resolve) => (app.on('frame', resolve), app.invalidate()));
      const files = await uploadedFileSystem([new view.File(['a'], 'a.txt')]).list('/');
      const bytes = await (await view.fetch(location.origin + '/node_modules/@expo-google-fonts/noto-sans-thai/400Regular/NotoSansThai_400Regular.ttf')).arrayBuffer();
      return [frames, files.map(({ name }) => name), await app.fonts.add(bytes, { family: 'Mine' }).then(() => 'added', String)];`);
    expect(frames).toBeGreaterThan(0);
    expect(listed).toEqual(['a.txt']);
    expect(font).toBe('added');
  });

  test('a popup takes typing, and gives to the clipboard', async () => {
    await s.open('test/desktop/fixtures/embed.html', 'window.threads');
    await run("onclick = () => (window.popup = open('blank.html', '', 'width=500,height=400'))");
    await click([300, 300]);
    await s.soon("window.popup?.location.protocol === 'http:' && popup.document.readyState").toBe('complete');
    try {
      await run('addCanvas(popup.document.body); await threads.page()');
      await s.soon('popup.document.hasFocus()').toBe(true);
      await run('app.focus(app.root.children[0])');
      await s.soon('focused().localName').toBe('input');
      await s.keyboard.type('abc');
      await state('text').toBe('abc');
      await s.keyboard.press('ctrl+a', 'ctrl+c');
      await s.soon(() => s.clipboard.read()).toBe('abc');
      await run("canvas.ownerDocument.onkeyup = () => app.clipboard.write({ text: 'by a script' })");
      await s.keyboard.press('End');
      await s.soon(() => s.clipboard.read()).toBe('by a script');
    } finally {
      await run('popup.close()');
    }
  });

  test("a kiosk locks down its canvas's own page, and unlocks it", async () => {
    await s.open('test/desktop/fixtures/embed.html', 'window.threads');
    const [during, after] = await run(`addCanvas((await addFrame()).attachShadow({ mode: 'open' }));
      const { mountKiosk } = await import('/dist/kiosk.js');
      const app = await mountKiosk(canvas, { create: () => makeScene().root, skia: 'on-demand' });
      const read = () => {
        const { userSelect, webkitUserSelect } = getComputedStyle(canvas.ownerDocument.documentElement);
        return [(userSelect ?? webkitUserSelect) === 'none', getComputedStyle(canvas).cursor === 'none'];
      };
      canvas.style.cursor = 'pointer';
      return [read(), (app.destroy(), read())];`);
    expect(during).toEqual([true, true]);
    expect(after).toEqual([false, false]);
  });
});
