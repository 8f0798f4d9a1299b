// A Damask text widget above the browser's own control, in the same fonts and with as much room for text.
import { Group, mount, TextArea, TextField } from 'damask-ui';

const fontFile = (folder, name) =>
  `/node_modules/@expo-google-fonts/${folder}/400Regular/${name}_400Regular.ttf`;
const SCRIPTS = ['Thai', 'Devanagari', 'Arabic', 'Hebrew'];
const FONTS = [
  ['Mono', fontFile('jetbrains-mono', 'JetBrainsMono')],
  ...SCRIPTS.map((name) => [name, fontFile(`noto-sans-${name.toLowerCase()}`, `NotoSans${name}`)]),
];
/** At this size a letter is 9 px wide. */
const SIZE = 15;

const canvas = document.querySelector('canvas');
const root = new Group();
const app = await mount(canvas, root);
await app.ready();
for (const [family, url] of FONTS) {
  document.fonts.add(await new FontFace(family, `url(${url})`).load());
  await app.fonts.add(url, { family });
}

/** `ruler` and `copy` are unseen doubles, which say where a character is without disturbing the selection. */
let widget, ruler, native, copy, origin, rowHeight;
const seen = { keyup: 0, pointerup: 0, wheel: 0 };
for (const type of Object.keys(seen))
  addEventListener(type, (event) => (seen[type] += Number(type !== 'keyup' || event.key === 'Pause')), true);

const frame = () => new Promise(requestAnimationFrame);
const caretAfter = (start, end) => (ruler.select(start, end), ruler.textInput().caret);
const onPage = ({ x, y }) => [10 + x, 10 + y];

function build({ multiline, wrap = false, width = 780, rows = 13, ...options }) {
  for (const old of [widget, ruler]) if (old) root.remove(old);
  for (const old of [native, copy]) old?.remove();
  [widget, ruler] = [true, false].map((visible) => {
    const shared = { ...options, visible, style: { textFont: 'Mono', textSize: SIZE } };
    const box = multiline ? new TextArea({ ...shared, wrap }) : new TextField(shared);
    root.add(box);
    box.bounds = { x: 0, y: 0, width, height: multiline ? 280 : 32 };
    return box;
  });
  origin = caretAfter(0, 0);
  rowHeight = origin.height;
  if (multiline)
    for (const box of [widget, ruler])
      box.bounds = { ...box.bounds, height: rows * rowHeight + 2 * origin.y };
  [native, copy] = [multiline ? 'textarea' : 'input', 'div'].map((tag) => {
    const element = document.body.appendChild(document.createElement(tag));
    element.className = 'native';
    Object.assign(element.style, {
      width: `${width - 2 * origin.x - (multiline ? widget.look.scrollbarWidth : 0)}px`,
      height: `${(multiline ? rows : 1) * rowHeight}px`,
      font: `${SIZE}px/${rowHeight}px ${FONTS.map(([family]) => family)}`,
      whiteSpace: wrap ? 'pre-wrap' : 'pre',
      textAlign: 'left',
    });
    element.dir = 'auto';
    return element;
  });
  Object.assign(copy.style, { visibility: 'hidden', unicodeBidi: 'plaintext' });
  if (multiline) native.wrap = wrap ? 'soft' : 'off';
  if (options.password) native.type = 'password';
  if (options.maxLength) native.maxLength = options.maxLength;
  native.readOnly = options.readOnly ?? false;
  native.spellcheck = false;
}

const sides = {
  native: {
    start({ value, start, end }) {
      native.value = value;
      native.focus();
      native.setSelectionRange(start, end, 'forward');
      native.scrollTo(0, 0);
    },
    state: () => ({ value: native.value, start: native.selectionStart, end: native.selectionEnd }),
    grapheme(start, end, part) {
      copy.textContent = native.value;
      const range = new Range();
      range.setStart(copy.firstChild, start);
      range.setEnd(copy.firstChild, end);
      const { x, y, width, height } = [...range.getClientRects()].findLast((rect) => rect.width > 0);
      const { top } = native.getBoundingClientRect();
      return [x + width * part, top + (Math.floor((y + height / 2 - top) / rowHeight) + 0.5) * rowHeight];
    },
    spot(x, row) {
      const { left, top } = native.getBoundingClientRect();
      return [left + x, top + (row + 0.5) * rowHeight];
    },
  },
  damask: {
    start({ value, start, end }) {
      widget.value = value;
      canvas.focus();
      app.focus(widget);
      widget.select(start, end);
    },
    state: () => ({ value: widget.value, ...widget.selection }),
    grapheme(start, end, part) {
      ruler.value = widget.value;
      const [from, to] = [caretAfter(start, start), caretAfter(start, end)];
      const x = Math.min(from.x, to.x) + Math.abs(to.x - from.x) * part;
      return onPage({ x, y: from.y + rowHeight / 2 });
    },
    spot: (x, row) => onPage({ x: origin.x + x, y: origin.y + (row + 0.5) * rowHeight }),
  },
};

window.pair = {
  build,
  seen,
  async start(side, state) {
    sides[side].start(state);
    await frame();
    await frame();
  },
  /** A part of the way across a grapheme from its left, or some pixels along a row of those in sight. */
  point: (side, { start, end, part, x, row }) =>
    row === undefined ? sides[side].grapheme(start, end, part) : sides[side].spot(x, row),
  /** Waits until the page has seen as many events as `counts` says. */
  async state(side, counts = {}) {
    while (Object.entries(counts).some(([type, count]) => seen[type] < count))
      await new Promise((resolve) => setTimeout(resolve));
    return sides[side].state();
  },
  /** Waits until the browser's own control has stopped scrolling. */
  async rest() {
    for (let [last, still] = ['', 0]; still < 4; await frame()) {
      const now = `${native.scrollLeft} ${native.scrollTop}`;
      [last, still] = [now, now === last ? still + 1 : 0];
    }
  },
  rowHeight: () => rowHeight,
};
