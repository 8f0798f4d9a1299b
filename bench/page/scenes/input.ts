import type { App, Point } from 'damask-ui';

export const NO_MODIFIERS = { shift: false, ctrl: false, alt: false, meta: false } as const;

export function movePointer(app: App, point: Point): void {
  app.dispatch({
    type: 'pointermove',
    ...point,
    ...NO_MODIFIERS,
    pointerType: 'mouse',
    button: undefined,
    count: 0,
  });
}

export function expectThat(holds: boolean, what: string): void {
  if (!holds) throw new Error(`it does not show ${what}`);
}
