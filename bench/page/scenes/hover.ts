import { Button, Group, type Point } from 'damask-ui';
import { GRID } from '../../grid.js';
import { hash } from '../../hash.js';
import type { Scene } from '../scene.js';
import { expectThat, movePointer } from './input.js';

const [COLUMNS, ROWS] = [125, 80];
const [WIDTH, HEIGHT] = [10, GRID.height / ROWS];

const cornerOf = (index: number): Point => ({
  x: WIDTH * (index % COLUMNS),
  y: HEIGHT * Math.floor(index / COLUMNS),
});

/** 10,000 buttons, all in view. Each step is over another. */
export default function hover(): Scene {
  const children = Array.from(
    { length: COLUMNS * ROWS },
    (_, index) =>
      new Button({
        bounds: { ...cornerOf(index), width: WIDTH - 1, height: HEIGHT - 1 },
        style: { radius: 2 },
      }),
  );
  let hovered = 0;
  return {
    root: new Group({ children }),
    step(index, app): void {
      const { x, y } = cornerOf((hovered = hash(index, 0) % children.length));
      movePointer(app, { x: x + 4, y: y + 4 });
    },
    check(app): void {
      const { data, width } = app.pixels();
      const shadeOf = (index: number): number | undefined => {
        const { x, y } = cornerOf(index);
        return data[4 * (Math.floor((y + 4) * app.scale) * width + Math.floor((x + 4) * app.scale))];
      };
      expectThat(shadeOf(hovered) !== shadeOf((hovered + 1) % children.length), 'a button under the pointer');
    },
  };
}
