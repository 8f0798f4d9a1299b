import {
  textColorOn,
  VirtualBrowser,
  type CellStyle,
  type Look,
  type StyleInit,
  type TextPart,
} from 'damask-ui';

const TOKENS =
  /(\/\/.*)|('(?:[^'\\]|\\.)*'|`[^`]*`)|\b(import|from|export|function|const|let|return|new|for|of|if|type|true|false|async|await)\b|\b(\d[\d_.]*)\b/g;
/** For comments, strings, keywords and numbers. */
const ON_LIGHT = ['#5b6472', '#0a6b3d', '#7c2db8', '#a14400'];
const ON_DARK = ['#a1aab9', '#8fdcab', '#d2a8ff', '#ffbd80'];

function highlight(line: string, colors: readonly string[]): TextPart[] {
  const parts: TextPart[] = [];
  let end = 0;
  for (const match of line.matchAll(TOKENS)) {
    parts.push(
      { text: line.slice(end, match.index) },
      { text: match[0], color: colors[match.slice(1).findIndex(Boolean)] },
    );
    end = match.index + match[0].length;
  }
  return [...parts, { text: line.slice(end) }];
}

/** TypeScript source, in colours that suit the theme. */
export class CodeView extends VirtualBrowser {
  static override readonly defaultStyle = (_base: Look): StyleInit => ({ textFont: 'mono', textSize: 12 });

  constructor() {
    super({
      label: 'Source code',
      selection: 'none',
      rowHeight: 19,
      source: { size: 0, text: (): string => '' },
    });
  }

  show(code: string): void {
    const lines = ['', ...code.slice(code.indexOf('export ')).split('\n')];
    const style = (row: number): CellStyle => {
      const isDark = textColorOn(this.look.color, { ...this.look, textColor: '#ffffff' }) === '#ffffff';
      return { label: highlight(lines[row]!, isDark ? ON_DARK : ON_LIGHT) };
    };
    this.source = { size: lines.length, text: (row): string => lines[row]!, style };
  }
}
