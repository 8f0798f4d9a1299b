/**
 * FLTK's symbols by name, drawn in a square of 24 and pointing right. Paths use only absolute M, L, C and Z, so
 * that their numbers come in pairs and can be mirrored. One that starts with `~` is a line, and the others are filled.
 */
export const SYMBOL_SHAPES: Readonly<Record<string, string>> = {
  '->': 'M3 9.5L12 9.5L12 4.5L21 12L12 19.5L12 14.5L3 14.5Z',
  '>': 'M7 4.5L19 12L7 19.5Z',
  '>>': 'M3.5 5.5L12.5 12L3.5 18.5ZM12.5 5.5L21.5 12L12.5 18.5Z',
  '>|': 'M5 5L16 12L5 19ZM16.5 5L19.5 5L19.5 19L16.5 19Z',
  '>[]': 'M3 5L13 12L3 19ZM14.5 5L21 5L21 19L14.5 19Z',
  '|>': 'M4.5 5L7.5 5L7.5 19L4.5 19ZM10 5L21 12L10 19Z',
  '<->': 'M1.5 12L8.5 5.5L8.5 10L15.5 10L15.5 5.5L22.5 12L15.5 18.5L15.5 14L8.5 14L8.5 18.5Z',
  '-->': '~M2.5 12L21 12M15 6L21 12L15 18',
  '->|': '~M3 12L16 12M11 7L16 12L11 17M20.5 5L20.5 19',
  '+': '~M12 4.5L12 19.5M4.5 12L19.5 12',
  '||': 'M6 5L10.5 5L10.5 19L6 19ZM13.5 5L18 5L18 19L13.5 19Z',
  arrow: '~M4 12L20 12M14 6L20 12L14 18',
  returnarrow: '~M19.5 5.5L19.5 14L5 14M10 9L5 14L10 19',
  square: 'M5 5L19 5L19 19L5 19Z',
  circle: 'M12 4C16.4 4 20 7.6 20 12C20 16.4 16.4 20 12 20C7.6 20 4 16.4 4 12C4 7.6 7.6 4 12 4Z',
  line: '~M3 12L21 12',
  menu: '~M4 6.5L20 6.5M4 12L20 12M4 17.5L20 17.5',
  UpArrow: 'M12 6L20 18L4 18Z',
  DnArrow: 'M12 18L20 6L4 6Z',
  search:
    '~M10.5 4C14.1 4 17 6.9 17 10.5C17 14.1 14.1 17 10.5 17C6.9 17 4 14.1 4 10.5C4 6.9 6.9 4 10.5 4ZM15.5 15.5L20.5 20.5',
  filenew: '~M5.5 3L14 3L18.5 7.5L18.5 21L5.5 21ZM12 10.5L12 16.5M9 13.5L15 13.5',
  fileopen: '~M3 19L3 5L9 5L11 7.5L18.5 7.5L18.5 11M3 19L6.5 11L22 11L18.5 19Z',
  filesave: '~M4 4L17 4L20 7L20 20L4 20ZM8 4L8 8.5L14.5 8.5M8 20L8 13.5L16 13.5L16 20',
  filesaveas: '~M9 20L4 20L4 4L17 4L20 7L20 8.5M8 4L8 8.5L14 8.5M13 20.5L13.5 17.5L19 12L21.5 14.5L16 20Z',
  fileprint: '~M7 8L7 3.5L17 3.5L17 8M7 17L3.5 17L3.5 8L20.5 8L20.5 17L17 17M7 13.5L17 13.5L17 20.5L7 20.5Z',
  refresh:
    '~M19.5 14C18.6 17.4 15.6 20 12 20C7.6 20 4 16.4 4 12C4 7.6 7.6 4 12 4C15.2 4 17.8 5.9 19.5 8.8M20 3.8L20 9L14.8 9',
  reload:
    '~M4.3 10C5.2 6.6 8.3 4 12 4C15.2 4 17.8 5.9 19.5 8.8M20 3.8L20 9L14.8 9M19.7 14C18.8 17.4 15.7 20 12 20C8.8 20 6.2 18.1 4.5 15.2M4 20.2L4 15L9.2 15',
  undo: '~M8.5 4.5L4 9L8.5 13.5M4 9L14.5 9C17.5 9 20 11.4 20 14.3C20 17.2 17.5 19.5 14.5 19.5L10 19.5',
  import: '~M12 3.5L12 14.5M7.5 10L12 14.5L16.5 10M4 15L4 20L20 20L20 15',
  export: '~M12 14.5L12 3.5M7.5 8L12 3.5L16.5 8M4 15L4 20L20 20L20 15',
};

/** Symbols that are another one's mirror image. */
export const MIRRORED_SYMBOLS: Readonly<Record<string, string>> = {
  '<-': '->',
  '<': '>',
  '<<': '>>',
  '|<': '>|',
  '[]<': '>[]',
  '<|': '|>',
  redo: 'undo',
};
