import { VirtualBrowser, Widget, type Painter } from 'damask-ui';
import type { City } from './city-data.js';
import { FrameReadout } from './frame-readout.js';
import { Switch } from './switch.js';

const MARGIN = 16;
const TOP = 56;
const BOTTOM = 36;
const CELLS: readonly ((city: City) => string)[] = [
  (city): string => city.name,
  (city): string => city.region,
  (city): string => city.country,
  (city): string => city.latitude.toFixed(4),
  (city): string => city.longitude.toFixed(4),
];

/** The whole page: a title bar, the table and the credit. */
export class Explorer extends Widget {
  readonly flashSwitch = new Switch({ label: 'Flash repaints' });
  readonly table: VirtualBrowser;
  readonly #readout = new FrameReadout();

  constructor(cities: readonly City[]) {
    super();
    this.table = new VirtualBrowser({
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
      source: { size: cities.length, text: (row, column): string => CELLS[column]!(cities[row]!) },
    });
    for (const child of [this.#readout, this.flashSwitch, this.table]) this.addChild(child);
  }

  protected override layout(): void {
    const { width, height } = this.area;
    const toggle = this.flashSwitch.sizeHint;
    const toggleX = width - MARGIN - toggle.width;
    this.flashSwitch.bounds = {
      x: toggleX,
      y: (TOP - toggle.height) / 2,
      width: toggle.width,
      height: toggle.height,
    };
    this.#readout.bounds = { x: toggleX - 284, y: (TOP - 20) / 2, width: 260, height: 20 };
    this.#readout.visible = width >= 680;
    this.table.bounds = {
      x: MARGIN,
      y: TOP,
      width: Math.max(0, width - 2 * MARGIN),
      height: Math.max(0, height - TOP - BOTTOM),
    };
  }

  protected override draw(painter: Painter): void {
    const { width, height } = this.area;
    const footer = { x: MARGIN, y: height - BOTTOM, width: width - 2 * MARGIN, height: BOTTOM };
    const credit = `${this.table.size.toLocaleString('en')} cities from GeoNames (geonames.org), CC BY 4.0`;
    painter.text(
      'Cities of the world',
      { x: MARGIN, y: 0, width: 200, height: TOP },
      { font: { size: 17, weight: 'bold' } },
    );
    painter.text(credit, footer, { font: { size: 12 }, color: this.look.mutedColor });
  }
}
