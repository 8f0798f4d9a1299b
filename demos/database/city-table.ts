import type { SortIndicator } from 'damask-ui';
import { loadCities } from '../cities/city-data.js';
import type { Bindings, Database } from './database.js';

/** What each column sorts by. A name cannot be a bound parameter, so names come only from this list. */
const SORT_KEYS: readonly string[] = ['name_key', 'region_key', 'country_key', 'latitude', 'longitude'];
const BATCH = 10_000;

export const CELLS = `name, region, country, format('%.4f', latitude), format('%.4f', longitude)`;
export const WHERE =
  'WHERE instr(name_key, $filter) OR instr(region_key, $filter) OR instr(country_key, $filter)';

/** SQLite knows the case of ASCII letters only, so it sorts and searches text without case and accents. */
function fold(text: string): string {
  return text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');
}

export function bindFilter(text: string): Bindings {
  return { $filter: fold(text.trim()) };
}

/** `rowid` breaks ties, so that no row falls on two pages. */
export function orderBy(sort: SortIndicator | undefined): string {
  if (!sort) return 'ORDER BY rowid';
  const way = sort.direction === 'ascending' ? 'ASC' : 'DESC';
  return `ORDER BY ${SORT_KEYS[sort.column]!} ${way}, rowid ${way}`;
}

export async function fillCityTable(database: Database): Promise<void> {
  const cities = await loadCities();
  const fields = ['name', 'region', 'country', ...SORT_KEYS];
  const values = fields.map((_, index) => `value ->> ${index}`).join();
  await database.query(`CREATE TABLE cities (${fields.join()})`);
  for (let start = 0; start < cities.length; start += BATCH) {
    const rows = cities.slice(start, start + BATCH).map(({ name, region, country, latitude, longitude }) => {
      const texts = [name, region, country];
      return [...texts, ...texts.map(fold), latitude, longitude];
    });
    await database.query(`INSERT INTO cities SELECT ${values} FROM json_each($rows)`, {
      $rows: JSON.stringify(rows),
    });
  }
  for (const key of SORT_KEYS) await database.query(`CREATE INDEX by_${key} ON cities (${key})`);
}
