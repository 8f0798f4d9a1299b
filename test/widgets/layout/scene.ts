import {
  Button,
  CheckButton,
  Deck,
  Frame,
  Glue,
  Group,
  Hbox,
  Label,
  Separator,
  ShadowFrame,
  Shaper,
  Split,
  Tabs,
  Vbox,
  Viewport,
} from 'damask-ui';
import { rect } from '../../support/apps.js';

/** Every layout, one inside another. */
export function everyLayout() {
  const fields = ['&Name', 'Postal address'].map(
    (label) => new Shaper({ label, labelAlign: 'outside-left', child: new Button({ label: 'Choose' }) }),
  );
  const wrapped = new Label({ label: 'A sentence that is long enough to be broken into lines.', wrap: true });
  const buttons = new Hbox({
    children: [new Glue(), new Button({ label: 'Cancel' }), new Separator(), new Button({ label: 'OK' })],
  });
  const form = new Vbox({
    label: '&General',
    padding: 12,
    children: [...fields, wrapped, new Separator(), buttons],
  });
  const placed = new Button({ label: 'Top', labelAlign: 'outside-top-left', bounds: rect(10, 30, 80, 30) });
  const group = new Group({
    label: 'Placed',
    bounds: rect(0, 0, 120, 90),
    children: [placed],
    resizable: placed,
  });
  const deck = new Deck({
    label: 'Deck',
    children: [new Label({ label: 'One' }), new Button({ label: 'Two' })],
  });
  const others = ['Network', 'Privacy', 'Advanced'].map(
    (label) => new Vbox({ label, enabled: label !== 'Network' }),
  );
  const tabs = new Tabs({ children: [form, group, deck, ...others] });
  const checks = Array.from({ length: 20 }, (_, index) => new CheckButton({ label: `Option ${index}` }));
  const viewport = new Viewport({ child: new Vbox({ padding: 4, gap: 4, children: checks }) });
  const card = new ShadowFrame({ label: 'Options', child: viewport });
  const side = new Vbox({
    padding: 4,
    children: [card, new Frame({ label: 'Status', child: new Label({ label: 'Ready' }) })],
  });
  const split = new Split({ children: [tabs, side], value: 0.6 });
  return {
    root: new Vbox({ padding: 8, children: [split] }),
    fields,
    form,
    placed,
    deck,
    tabs,
    viewport,
    card,
    split,
    side,
  };
}
