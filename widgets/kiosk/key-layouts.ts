export type KeyboardLanguage = 'en' | 'de' | 'fr';
export const LANGUAGES: readonly KeyboardLanguage[] = ['en', 'de', 'fr'];

const LETTERS: Readonly<Record<KeyboardLanguage, readonly string[]>> = {
  en: ['1234567890', 'qwertyuiop', "asdfghjkl'", 'zxcvbnm'],
  de: ['1234567890ß', 'qwertzuiopü', 'asdfghjklöä', 'yxcvbnm'],
  fr: ['1234567890', 'éèêëàâçùûîïôœ', 'azertyuiop', 'qsdfghjklm', "wxcvbn'"],
};

/** Rows of keys. A key is a character, or the name of what it does. */
export function keyRows(layout: KeyboardLanguage | 'number'): string[][] {
  if (layout === 'number')
    return ['1 2 3 Backspace', '4 5 6 -', '7 8 9 +', ', 0 . Enter'].map((row) => row.split(' '));
  const rows = LETTERS[layout].map((row) => row.split(''));
  const last = rows.pop()!;
  return [...rows, ['Shift', ...last, 'Backspace'], ['Language', '@', '-', 'Space', ',', '.', 'Enter']];
}
