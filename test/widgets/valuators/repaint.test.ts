import {
  classicTheme,
  darkTheme,
  FillSlider,
  highContrastTheme,
  lightTheme,
  Progress,
  Scrollbar,
  Slider,
  ValueSlider,
  VirtualBrowser,
} from 'damask-ui';
import { test } from 'vitest';
import { Box, rect, SCALES } from '../../support/apps.js';
import { checkAgainstFullRepaint, pick } from '../../support/random-user.js';

function makeScene() {
  const children = [
    new Slider({ max: 100, ticks: 'both', bounds: rect(5, 5, 250.5, 52) }),
    new ValueSlider({ min: 1, max: 1000, scaleType: 'log', bounds: rect(5, 62, 250, 33) }),
    new FillSlider({ min: 10, max: -10, step: 0.5, bounds: rect(5, 100, 251, 32) }),
    new Progress({ bounds: rect(5, 140, 250, 21) }),
    new Progress({ indeterminate: true, bounds: rect(5, 170, 250, 8) }),
    new Scrollbar({ orientation: 'horizontal', max: 500, pageSize: 90, bounds: rect(5, 190, 250, 15) }),
    new ValueSlider({ orientation: 'vertical', step: 0.1, ticks: 'before', bounds: rect(265, 5, 70, 240.3) }),
  ];
  const list = new VirtualBrowser({ source: { size: 500, text: String }, bounds: rect(5, 212, 250, 85) });
  const change = (act) => (app, u, v) => act(pick(children, u), v);
  return {
    root: new Box({ children: [...children, list] }),
    actions: {
      value: change((child, v) => (child.value = child.min + v * (child.max - child.min))),
      max: change((child, v) => (child.max = 1 + Math.round(v * 300))),
      step: change((child, v) => (child.step = pick([0, 0.25, 5], v))),
      enable: change((child, v) => (child.enabled = v > 0.3)),
      show: change((child, v) => (child.visible = v > 0.3)),
      focus: (app, u) => app.focus(pick(children, u)),
      motion: (app, u) => (app.reducedMotion = u < 0.4),
      theme: (app, u) => (app.theme = pick([lightTheme, darkTheme, highContrastTheme, classicTheme], u)()),
    },
  };
}

test.each(SCALES)('valuators equal a full repaint at scale %d', (scale) =>
  checkAgainstFullRepaint(makeScene, { scale, numRuns: 5 }),
);
