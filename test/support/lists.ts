import { ListCore, VirtualBrowser } from 'damask-ui';

export const COLUMNS = [
  { label: 'Name', width: 120 },
  { label: 'Region', width: 'flex' },
  { label: 'Number', width: 90, align: 'right' },
];

/** A table of any size that notes which rows it was asked for. */
export function countingTable(size, options = {}) {
  const asked = new Set();
  const source = {
    size,
    text(row, column) {
      asked.add(row);
      return ['Row ', 'Avayé ', ''][column % 3] + row;
    },
  };
  return { asked, source, list: new VirtualBrowser({ rowHeight: 24, columns: COLUMNS, source, ...options }) };
}

/** A doubly linked list that gives only the five hooks that every list needs, and text. */
export class Chain extends ListCore {
  entries = [];
  measured = new Set();
  steps = 0;
  #made = 0;

  constructor(count, heightOf = () => 20, options = {}) {
    super(options);
    this.heightOf = heightOf;
    for (let row = 0; row < count; row++) this.entries.push(this.make());
    this.link(0, count);
  }

  make() {
    const id = this.#made++;
    return { id, text: `Entry ${id}`, height: this.heightOf(id) };
  }

  link(from, to) {
    for (let row = Math.max(0, from); row < Math.min(to, this.entries.length); row++) {
      Object.assign(this.entries[row], {
        prev: this.entries[row - 1] ?? null,
        next: this.entries[row + 1] ?? null,
      });
    }
  }

  insertAt(row, noticeFirst = true) {
    const [before, entry] = [this.entries[row], this.make()];
    if (noticeFirst) this.inserting(before, entry);
    this.entries.splice(row, 0, entry);
    this.link(row - 1, row + 2);
    if (!noticeFirst) this.inserting(before, entry);
  }

  removeAt(row) {
    this.deleting(this.entries[row]);
    this.entries.splice(row, 1);
    this.link(row - 1, row + 1);
  }

  replaceAt(row) {
    const entry = this.make();
    this.replacing(this.entries[row], entry);
    this.entries[row] = entry;
    this.link(row - 1, row + 2);
  }

  swapAt(a, b) {
    this.swapping(this.entries[a], this.entries[b]);
    [this.entries[a], this.entries[b]] = [this.entries[b], this.entries[a]];
    for (const row of [a, b]) this.link(row - 1, row + 2);
  }

  itemFirst() {
    return this.entries[0];
  }

  itemNext(entry) {
    this.steps++;
    return entry.next;
  }

  itemPrev(entry) {
    this.steps++;
    return entry.prev;
  }

  itemHeight(entry) {
    this.measured.add(entry.id);
    return entry.height;
  }

  itemText(entry) {
    return entry.text;
  }

  itemDraw(entry, painter, rect) {
    if (entry.id % 5 === 0) painter.fillRoundRect({ ...rect, x: 90, width: 300 }, 6, '#fde8e8');
    painter.text(entry.text, { ...rect, x: 8 });
  }
}

/** Heights from 15 to 61 in no order. */
export const uneven = (id) => 15 + ((id * 7919) % 47);
