import { choices, firstState, marked, nextAction } from './actions.js';
import { DIFFERENCES } from './differences.js';

/**
 * A driver has `engine`, `evaluate(script)`, and `perform(action, pointOf)`, which resolves to the counts of events that the
 * page will have seen once the action has arrived.
 */
const call = (driver, name, ...args) => driver.evaluate(`pair.${name}(...${JSON.stringify(args)})`);

/** Each press on a control is well above or below the last, or the two could be a double click. */
const lifts = { native: 6, damask: 6 };

/** Does `action` to one of the two controls, and returns its state afterwards. */
async function act(driver, side, action) {
  if (action.at) lifts[side] *= -1;
  const counts = await driver.perform(action, async (place) => {
    const [x, y] = await call(driver, 'point', side, place);
    return [x, y + lifts[side]];
  });
  return call(driver, 'state', side, counts ?? {});
}

/**
 * Does a seeded sequence of actions to the browser's control, less those of a known difference, and then the same to
 * Damask's. Returns how many it did, and the first after which text or selection differed.
 */
export async function compare(driver, scenario, seed, length) {
  const random = choices(seed);
  const { options } = scenario;
  const first = firstState(scenario, random);
  const steps = [];
  await call(driver, 'build', options);
  await call(driver, 'start', 'native', first);
  let hasCopied = false;
  for (let [before, tries] = [first, 0]; steps.length < length && tries < 20 * length; tries++) {
    const action = nextAction(scenario, before, random);
    // What the clipboard held at first is not the same for both.
    if (!action || (action.key === 'Control+v' && !hasCopied)) continue;
    const situation = { ...before, key: '', ...action, options, earlier: steps };
    if (DIFFERENCES.some(({ engines, applies }) => engines.includes(driver.engine) && applies(situation)))
      continue;
    hasCopied ||=
      /^Control\+[cx]$/.test(action.key) &&
      before.start < before.end &&
      !options.password &&
      !options.readOnly;
    const after = await act(driver, 'native', action);
    steps.push({ before, action, after });
    before = after;
  }
  const disagreements = [];
  await call(driver, 'start', 'damask', first);
  for (const [index, { before, action, after }] of steps.entries()) {
    const [native, damask] = [marked(after), marked(await act(driver, 'damask', action))];
    if (native === damask) continue;
    const earlier = steps.slice(Math.max(0, index - 2), index).map((step) => step.action);
    disagreements.push({ seed, earlier, before: marked(before), action, native, damask });
    break;
  }
  return { count: steps.length, disagreements };
}
