import { VirtualBrowser, type SortDirection } from 'damask-ui';
import type { City } from './city-data.js';
import { COORDINATES, ROW_HEIGHT } from './city-views.js';

const FIELDS = ['name', 'region', 'country', 'latitude', 'longitude'] as const;

/** Without case and accents, so that `zurich` finds `Zürich`. */
function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}

interface Entry {
  readonly city: City;
  /** All that the filter searches, folded once. */
  readonly words: string;
  /** How much of `words` is the name. */
  readonly nameLength: number;
}

/** The names that are `start`, then those that begin with it, then the rest. */
function namesFirst(entries: readonly Entry[], start: string): Entry[] {
  const ranks: [Entry[], Entry[], Entry[]] = [[], [], []];
  for (const entry of entries) {
    const begins = entry.nameLength >= start.length && entry.words.startsWith(start);
    ranks[begins ? (entry.nameLength === start.length ? 0 : 1) : 2].push(entry);
  }
  return ranks[0].concat(ranks[1], ranks[2]);
}

/** Every city in a row. It sorts and filters its own array, and the browser shows a window on the result. */
export class CityTable extends VirtualBrowser {
  /** Whether the names that start with the filter's text come first, until a column is sorted. */
  ranksNames = false;
  #sorted: readonly Entry[];
  #shown: readonly Entry[] = [];
  #filter = '';

  constructor(cities: readonly City[]) {
    super({
      label: 'Cities',
      selection: 'multi',
      rowHeight: ROW_HEIGHT,
      frozenColumns: 1,
      columns: [
        { label: 'Name', minWidth: 160 },
        { label: 'Region', minWidth: 140 },
        { label: 'Country', minWidth: 140 },
        ...COORDINATES,
      ],
      source: { size: 0, text: (): string => '' },
    });
    this.#sorted = cities.map((city) => ({
      city,
      words: fold(`${city.name} ${city.region} ${city.country}`),
      nameLength: fold(city.name).length,
    }));
    this.#show(this.#sorted);
    this.on('headerClick', ({ column }) => {
      const before = this.sortIndicator;
      this.#sort(
        column,
        before?.column === column && before.direction === 'ascending' ? 'descending' : 'ascending',
      );
    });
  }

  /** Shows the cities that have every word of `text` in their name, region or country. */
  filter(text: string): void {
    const next = fold(text);
    // Typing on can only narrow the result, so only that is searched.
    const among = next.startsWith(this.#filter) ? this.#shown : this.#sorted;
    this.#filter = next;
    this.#show(among);
  }

  #sort(column: number, direction: SortDirection): void {
    const field = FIELDS[column]!;
    const collator = new Intl.Collator();
    const sign = direction === 'ascending' ? 1 : -1;
    this.#sorted = this.#sorted.toSorted((a, b) => {
      const [first, second] = [a.city[field], b.city[field]];
      return (
        sign * (typeof first === 'number' ? first - Number(second) : collator.compare(first, String(second)))
      );
    });
    this.sortIndicator = { column, direction };
    this.#show(this.#sorted);
  }

  #show(among: readonly Entry[]): void {
    const wanted = this.#filter.split(' ').filter(Boolean);
    this.#shown = among.filter(({ words }) => wanted.every((word) => words.includes(word)));
    const shown =
      this.ranksNames && !this.sortIndicator ? namesFirst(this.#shown, wanted.join(' ')) : this.#shown;
    this.source = {
      size: shown.length,
      text(row, column): string {
        const value = shown[row]!.city[FIELDS[column]!];
        return typeof value === 'number' ? value.toFixed(4) : value;
      },
    };
  }
}
