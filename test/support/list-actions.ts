import { Box, rect } from './apps.js';
import { pick } from './random-user.js';

const SCROLLBARS = [
  'none',
  'horizontal',
  'vertical',
  'both',
  'horizontal-always',
  'vertical-always',
  'both-always',
];

/** A row in or near the view, which is where edits can go wrong. */
export const nearView = (list, share) =>
  Math.max(0, Math.min(list.size - 1, (list.topRow ?? 0) + Math.floor(share * 24) - 5));

export function listActions(list) {
  const onRow = (act) => (app, u, v, w) => list.size > 0 && act(nearView(list, u), v, w);
  return {
    onRow,
    actions: {
      jump: (app, u) => (list.scrollTop = u * list.scrollHeight),
      nudge: (app, u, v) => ((list.scrollTop += (u - 0.5) * 90), (list.scrollLeft += (v - 0.5) * 50)),
      reveal: onRow((row, v) => list.scrollToRow(row, pick(['nearest', 'top', 'middle', 'bottom'], v))),
      select: onRow((row, v) => list.select(row, v < 0.7)),
      scrollbars: (app, u) => (list.scrollbars = pick(SCROLLBARS, u)),
      restyle: (app, u, v, w) =>
        list.style.assign({
          textSize: pick([13, 16], u),
          color: pick(['#ffffff', '#fffff0', '#ffffff80'], v),
          scrollbarAlign: pick(['bottom-right', 'top-left'], w),
        }),
    },
  };
}

/** The list sits at odd coordinates, with a sibling over one corner. */
export function framed(list) {
  const root = new Box({
    fill: '#8899aa',
    children: [list, new Box({ fill: '#ff000080', bounds: rect(60, 70, 30, 21) })],
  });
  root.layout = () => (list.bounds = rect(7.3, 5, root.area.width - 13, root.area.height - 11.6));
  return root;
}
