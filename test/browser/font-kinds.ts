import * as damask from 'damask-ui';
import { mountHeadless } from 'damask-ui/headless';
import { readSfnt } from '../../render/text/formats/sfnt.js';
import { dependency, hebrew } from '../render/fixtures.js';
import { fixture, toCollection, toWoff, VARIABLE, withTables } from '../render/font-files.js';
import { createFontScene } from './fixtures/font-scene.js';

/** Browsers refuse a font without this table. */
const completed = (font) => withTables(font, { 'OS/2': readSfnt(hebrew()).get('OS/2') });

/** A font for `createFontScene`. */
export const kind = (family, file, text, face?) => ({
  file: Buffer.from(file).toString('base64'),
  text,
  options: { family, face },
});

/** A font of each kind. */
export const KINDS = [
  kind('variable', dependency(VARIABLE.inter), 'AVATAR Hill'),
  kind('shaped', dependency(VARIABLE.arabic), 'مرحبا'),
  kind('collection', toCollection(fixture('bitmap-colour.ttf'), hebrew()), 'שלום', 1),
  kind('woff', toWoff(fixture('layered-colour.otf')), '🟥'),
  kind('bitmap', completed(fixture('bitmap-colour.ttf')), '■■'),
];

/** What a headless app of the size of the page's canvas makes of `fonts`. */
export async function headlessReport(fonts) {
  const scene = createFontScene(damask, fonts);
  const app = await mountHeadless(scene.root, { width: 400, height: 300 });
  try {
    await scene.addTo(app);
    return scene.report(app);
  } finally {
    app.destroy();
  }
}
