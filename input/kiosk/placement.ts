import type { Size } from '../../engine/base/geometry.js';

/** The styles that make a canvas as large as fits the screen, in its middle. */
export function canvasPlacement(rotate: number, design: Size | undefined): Record<string, string> {
  const [across, down] = rotate % 180 === 0 ? ['100vw', '100vh'] : ['100vh', '100vw'];
  const width = design ? `min(${across}, ${down} * ${design.width / design.height})` : across;
  const height = design ? `min(${down}, ${across} * ${design.height / design.width})` : down;
  return {
    position: 'fixed',
    width,
    height,
    left: `calc((100vw - ${width}) / 2)`,
    top: `calc((100vh - ${height}) / 2)`,
    transform: rotate === 0 ? 'none' : `rotate(${rotate}deg)`,
  };
}
