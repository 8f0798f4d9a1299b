import { Label, TextField, Vbox, type Widget } from 'damask-ui';
import type { City } from '../cities/city-data.js';
import { CityTable } from '../cities/city-table.js';

/** One visitor's widgets. */
export function createFinder(cities: readonly City[]): Widget {
  const search = new TextField({
    label: 'Find a city',
    placeholder: 'Name, region or country',
    inputMode: 'search',
  });
  const table = new CityTable(cities);
  table.rowHeight = 48;
  search.on('change', ({ value }) => {
    table.filter(value);
  });
  search.on('submit', () => table.app?.focus(undefined));
  const credit = new Label({
    label: 'Cities from GeoNames (geonames.org), CC BY 4.0',
    style: { labelSize: 14 },
  });
  return new Vbox({ padding: 16, gap: 12, children: [search, table, credit] });
}
