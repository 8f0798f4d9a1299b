import { ITEMS } from '../lists/guarded-items.js';
import { MODEL, type ListCore } from '../lists/list-core.js';

/** What a row of any list puts in a field: its first cell as shown. */
export function rowText(list: ListCore<unknown>, row: number): string {
  return list[ITEMS].text(list[MODEL].walker.itemAt(row)) ?? '';
}
