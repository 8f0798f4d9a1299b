import { baseOf, kindOf, TYPES } from '../design/catalogue.js';

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

/** What no variable, member or class may be called. */
export const KEYWORDS =
  words(`arguments await break case catch class const constructor continue debugger default delete do
  else enum eval export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof undefined var void while with
  yield __proto__`);

/** What generated code uses besides the design's own names. */
export const USED_BY_GENERATOR = new Set([
  ...words(`app configured console event handlers memoryFileSystem openWindows options App Handlers Item Result Widgets
    WidgetOptions WindowOptions`),
  ...TYPES.flatMap((type) => [baseOf({ type }), kindOf({ type }).events?.[0] ?? '']),
]);

/** What TypeScript does not take for the name of a class. */
export const TYPE_KEYWORDS =
  words(`abstract any as asserts bigint boolean declare infer is keyof never number object readonly
  require exports string symbol type unique unknown Object Promise globalThis`);

/** The project's other files, and the names that Windows keeps for devices. */
export const TAKEN_FILES = /^(main|windows|properties|con|prn|aux|nul|com\d|lpt\d)$/i;
