import { mount, PagedSource, VirtualBrowser } from 'damask-ui';
import { bindFilter, CELLS, fillCityTable, orderBy, WHERE } from './city-table.js';
import { Database, type SqlValue } from './database.js';

const filter = document.querySelector('input')!;
const database = new Database();
const filled = fillCityTable(database);

const source = new PagedSource({
  async count({ signal }): Promise<number> {
    await filled;
    const rows = await database.query(
      `SELECT count(*) FROM cities ${WHERE}`,
      bindFilter(filter.value),
      signal,
    );
    return Number(rows[0]![0]);
  },
  fetch({ start, count, signal }): Promise<SqlValue[][]> {
    const order = orderBy(table.sortIndicator);
    document.querySelector('code')!.textContent = `… ${order} LIMIT ${count} OFFSET ${start}`;
    return database.query(
      `SELECT ${CELLS} FROM cities ${WHERE} ${order} LIMIT $count OFFSET $start`,
      { ...bindFilter(filter.value), $count: count, $start: start },
      signal,
    );
  },
});

const table: VirtualBrowser = new VirtualBrowser({
  label: 'Cities',
  selection: 'multi',
  rowHeight: 28,
  columns: [
    { label: 'Name', minWidth: 160 },
    { label: 'Region', minWidth: 140 },
    { label: 'Country', minWidth: 140 },
    { label: 'Latitude', width: 112, align: 'right' },
    { label: 'Longitude', width: 112, align: 'right' },
  ],
  // Otherwise the columns would shift each time that the rows are counted again.
  scrollbars: 'both-always',
  source,
});

table.on('headerClick', ({ column }) => {
  const again = table.sortIndicator?.column === column && table.sortIndicator.direction === 'ascending';
  table.sortIndicator = { column, direction: again ? 'descending' : 'ascending' };
  source.reset();
});
filter.addEventListener('input', () => {
  source.reset();
});
source.on('count', ({ size }) => (document.querySelector('output')!.value = size.toLocaleString('en')));

const app = await mount(document.querySelector('canvas')!, table);

// For the browser's console, and for tests.
Object.assign(window, { app, table });
