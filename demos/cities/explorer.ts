import { Widget, type Browser, type Painter, type Rect, type TreeBrowser } from 'damask-ui';
import { Choices } from './choices.js';
import type { City } from './city-data.js';
import { cityTable, cityTree, fileTable } from './city-views.js';
import { FrameReadout } from './frame-readout.js';
import { chooseFile, openFile } from './open-file.js';
import { Switch } from './switch.js';

const MARGIN = 16;
const TOP = 56;
const BOTTOM = 36;
const FILE_VIEW = 2;

/** The whole page: a title bar, one of three views, and a line of status. */
export class Explorer extends Widget {
  readonly flashSwitch = new Switch({ label: 'Flash repaints' });
  readonly table: Browser;
  readonly tree: TreeBrowser;
  readonly file = fileTable();
  readonly #choices = new Choices('View', ['Table', 'Tree', 'Open file…']);
  readonly #readout = new FrameReadout();
  readonly #credit: string;
  #status = '';

  constructor(cities: readonly City[]) {
    super();
    this.table = cityTable(cities);
    this.tree = cityTree(cities);
    this.#credit = `${cities.length.toLocaleString('en')} cities from GeoNames (geonames.org), CC BY 4.0`;
    for (const child of [this.#readout, this.#choices, this.flashSwitch, ...this.#views])
      this.addChild(child);
    this.#show(0);
    this.#choices.on('pick', async ({ index }) => {
      if (index !== FILE_VIEW) this.#show(index);
      const file = index === FILE_VIEW ? await chooseFile() : undefined;
      if (file && (await openFile(file, this.file, this.#say))) this.#show(index);
    });
  }

  protected override layout(): void {
    const { width, height } = this.area;
    const inBar = (widget: Widget, x: number, size: Pick<Rect, 'width' | 'height'>): void => {
      widget.bounds = { x, y: (TOP - size.height) / 2, width: size.width, height: size.height };
    };
    const toggleX = width - MARGIN - this.flashSwitch.sizeHint.width;
    inBar(this.#choices, 196, this.#choices.sizeHint);
    inBar(this.flashSwitch, toggleX, this.flashSwitch.sizeHint);
    inBar(this.#readout, toggleX - 284, { width: 260, height: 20 });
    this.#readout.visible = width >= 900;
    for (const view of this.#views) {
      view.bounds = {
        x: MARGIN,
        y: TOP,
        width: Math.max(0, width - 2 * MARGIN),
        height: Math.max(0, height - TOP - BOTTOM),
      };
    }
  }

  protected override draw(painter: Painter): void {
    painter.text(
      'Cities of the world',
      { x: MARGIN, y: 0, width: 180, height: TOP },
      { font: { size: 17, weight: 'bold' } },
    );
    painter.text(this.#status, this.#footer, { font: { size: 12 }, color: this.look.mutedColor });
  }

  get #views(): Widget[] {
    return [this.table, this.tree, this.file];
  }

  get #footer(): Rect {
    const { width, height } = this.area;
    return { x: MARGIN, y: height - BOTTOM, width: width - 2 * MARGIN, height: BOTTOM };
  }

  #show(index: number): void {
    this.#choices.light(index);
    for (const [at, view] of this.#views.entries()) view.visible = at === index;
    if (index !== FILE_VIEW) this.#say(this.#credit);
  }

  readonly #say = (status: string): void => {
    this.#status = status;
    this.damage({ ...this.#footer, x: 0, width: this.area.width });
  };
}
