/** The part of opentype.js that is used here. The package ships no types. */
declare module 'opentype.js/dist/opentype.mjs' {
  /** By name, then by language. */
  type Names = Record<string, Record<string, string> | undefined>;

  export interface ParsedFont {
    /** By platform. */
    readonly names: Record<string, Names | undefined>;
    readonly tables: {
      readonly cmap?: { readonly glyphIndexMap?: Record<string, number> };
      readonly os2?: { readonly usWeightClass: number; readonly fsSelection: number };
      readonly head?: { readonly macStyle: number };
    };
  }

  export function parse(buffer: ArrayBuffer, options?: { lowMemory?: boolean }): ParsedFont;
}
