import { Glue, Vbox, Viewport } from 'damask-ui';

/** The options of the headless user for one of several fingers. */
export const finger = (pointerId) => ({ pointerType: 'touch', pointerId });

export const middle = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

export const shifted = ({ x, y }, dx, dy) => ({ x: x + dx, y: y + dy });

/** A viewport that has `children` at its top, and far more below. */
export function scrolling(...children) {
  const filler = new Glue({ size: 2000 });
  return new Viewport({ child: new Vbox({ children: [...children, filler] }) });
}

export function longPress(app, at) {
  app.user.down(at, finger(1));
  app.advance(600);
  app.user.up(at, finger(1));
}
