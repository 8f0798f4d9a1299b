import { setImmediate } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { createServer } from 'vite';
import { sourceAliases } from '../../scripts/entry-points.js';
import { fileUrls } from './file-urls.js';

const MAX_GROWTH = 0.05;
const WARM_UP = 0.3;
const SCENES = ['gallery', 'finder'];

const defaults = { events: '1000000', cycles: '500', seed: '1' };
const { values } = parseArgs({
  options: Object.fromEntries(
    Object.entries(defaults).map(([name, value]) => [name, { type: 'string', default: value }]),
  ),
});
const [events, cycles, seed] = Object.keys(defaults).map((name) => {
  if (!/^\d+$/.test(values[name])) throw new TypeError(`--${name} must be a whole number`);
  return Number(values[name]);
});

// The gallery imports its examples as text, which takes Vite.
const vite = await createServer({
  configFile: false,
  plugins: [fileUrls],
  resolve: { alias: sourceAliases },
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, ws: false, watch: null },
});
const { visit } = await vite.ssrLoadModule('/test/soak/soak.ts');

// Damask does not show Skia's memory, so it is noted as Skia starts.
let memory;
const { instantiate } = WebAssembly;
WebAssembly.instantiate = async (...parameters) => {
  const result = await instantiate(...parameters);
  memory ??= Object.values((result.instance ?? result).exports).find(
    (one) => one instanceof WebAssembly.Memory,
  );
  return result;
};

/** Skia starts with 128 MiB of zeros, in which a leak would hide, so this finds how far it has written. */
function highWaterMark() {
  const words = new Int32Array(memory.buffer);
  let end = words.length;
  while (words[end - 1] === 0) end--;
  return end * 4;
}

async function heaps() {
  for (let pass = 0; pass < 2; pass++) {
    globalThis.gc();
    await setImmediate();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return { JavaScript: heapUsed + arrayBuffers, WebAssembly: highWaterMark() };
}

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

/** A function to call with the count so far. It prints each tenth, and judges the heaps at the end. */
function watch(unit, total) {
  let tenths = 0;
  let warm;
  return async (done) => {
    if (done * 10 < (tenths + 1) * total) return;
    tenths = Math.floor((done * 10) / total);
    const now = await heaps();
    if (done >= WARM_UP * total) warm ??= now;
    const sizes = Object.entries(now).map(([name, bytes]) => `${name} ${megabytes(bytes)}`);
    console.log(`${done} ${unit}, ${Math.round(process.uptime())} s: ${sizes.join(', ')}`);
    if (done < total) return;
    for (const [name, bytes] of Object.entries(now)) {
      const growth = bytes / warm[name] - 1;
      console.log(`${name} heap after the warm-up: ${(growth * 100).toFixed(1)}% growth`);
      if (growth >= MAX_GROWTH) process.exitCode = 1;
    }
  };
}

try {
  const half = Math.ceil(events / 2);
  for (const scene of SCENES) {
    await visit({ scene, seed, events: half, onCheckpoint: watch(`events in the ${scene}`, half) });
  }
  const onCycle = watch('cycles', cycles);
  for (let cycle = 1; cycle <= cycles; cycle++) {
    await visit({ scene: SCENES[cycle % 2], seed: seed + cycle, events: 20 });
    await onCycle(cycle);
  }
} catch (error) {
  console.error(error);
  process.exitCode = 1;
}
console.log(`${process.exitCode ? 'Failed' : 'Passed'} with seed ${seed}`);
await vite.close();
