/** All that the edit menu says. `keys` is a shortcut as the platform writes it. */
export const EDIT_PHRASES = {
  undo: 'Undo',
  cut: 'Cut',
  copy: 'Copy',
  paste: 'Paste',
  selectAll: 'Select all',
  cutRefused: (keys: string): string => `The browser did not allow cutting. Press ${keys} instead.`,
  copyRefused: (keys: string): string => `The browser did not allow copying. Press ${keys} instead.`,
  pasteRefused: (keys: string): string => `The browser did not allow pasting. Press ${keys} instead.`,
} as const;
