const KEYSYMS = {
  Control: 'ctrl',
  Shift: 'shift',
  Backspace: 'BackSpace',
  Enter: 'Return',
  ArrowLeft: 'Left',
  ArrowRight: 'Right',
  ArrowUp: 'Up',
  ArrowDown: 'Down',
};

/** Drives the browser of a desktop session with the X server's keyboard and pointer. */
export function realInput({ browser, evaluate, keyboard, mouse }) {
  const holdingShift = async (isHeld, work) => {
    if (isHeld) await keyboard.down('shift');
    await work();
    if (isHeld) await keyboard.up('shift');
  };
  /** Through GTK's own input method, which takes a character's number. */
  const compose = (text) => keyboard.press('ctrl+shift+u', ...text.codePointAt(0).toString(16), 'space');
  const performers = {
    key: ({ key }) => keyboard.press(key.replace(/\w+/g, (name) => KEYSYMS[name] ?? name)),
    type: ({ text }) => keyboard.type(text.replace(/[^ -~]/gu, '') || 'x'),
    compose: ({ text }) => compose(text),
    async click({ at, count = 1, shift }, pointOf) {
      const point = await pointOf(at);
      await holdingShift(shift, () => mouse.click(point, { count }));
    },
    async drag({ at, to }, pointOf) {
      const [from, end] = [await pointOf(at), await pointOf(to)];
      await mouse.move(from);
      await mouse.down();
      await mouse.glide(from, end, 2);
      await mouse.up();
    },
    async wheel({ turns, shift }, pointOf) {
      const point = await pointOf({ x: 40, row: 0 });
      await holdingShift(shift, () => mouse.wheel(point, turns < 0 ? 'up' : 'down', Math.abs(turns)));
    },
  };
  return {
    engine: browser,
    evaluate,
    /** Ends with a key that does nothing, whose release tells the page that all before it has arrived. */
    async perform(action, pointOf) {
      const { keyup, pointerup } = await evaluate('pair.seen');
      await performers[action.type](action, pointOf);
      await keyboard.press('Pause');
      return { keyup: keyup + 1, pointerup: pointerup + (action.at ? (action.count ?? 1) : 0) };
    },
  };
}
