import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { findChromium } from '../../scripts/chromium.js';
import { inRepository } from '../../scripts/repository.js';
import { run } from './consumer.js';

/** The test of `damask bench`, in the project that `folderOf` gives. */
export function testTheBench(folderOf) {
  test('the installed benchmark runs the manual’s scene without the peers, and compares with a baseline', async () => {
    const folder = folderOf();
    const { path, env } = await findChromium();
    for (const [name, value] of Object.entries({ ...env, CHROME_PATH: path })) vi.stubEnv(name, value);
    const bench = (...args) =>
      run(
        folder,
        join(folder, 'node_modules/.bin/damask'),
        'bench',
        '--rounds=1',
        '--frames=5',
        '--no-sizes',
        ...args,
      );
    writeFileSync(
      join(folder, 'my scene.js'),
      /^```js\n(.*?)^```/ms.exec(readFileSync(inRepository('docs/benchmark.md'), 'utf8'))[1],
    );

    const printed = await bench(
      '--scenario=jump',
      '--scene=my scene.js',
      '--json=out/a.json',
      '--html=out/a.html',
    );
    expect(printed).toMatch(/\| +\| jump +\| my scene.js \|[^]*\| Damask +\| \d/);
    expect(readFileSync(join(folder, 'out/a.html'), 'utf8')).toContain('<figcaption>my scene.js');
    const saved = JSON.parse(readFileSync(join(folder, 'out/a.json'), 'utf8'));
    expect(
      saved.results.filter(({ scenario }) => scenario === 'jump').map(({ contender }) => contender),
    ).toEqual(['floor', 'canvas', 'damask', 'damask-full']);

    // Times are left out: only the count of pixels is the same in every run.
    const against = (share) => {
      const results = saved.results.map((each) => ({
        ...each,
        metrics: { painted: { median: share * each.metrics.painted?.median } },
      }));
      writeFileSync(join(folder, 'base.json'), JSON.stringify({ ...saved, results }));
      return bench('--scene=my scene.js', '--contender=damask', '--baseline=base.json');
    };
    expect(await against(1)).toMatch(/painted +\| 1.000 +\| 1.05 +\| level/);
    await expect(against(0.5)).rejects.toThrow(/painted +\| 2.000 +\| 1.05 +\| worse/);
    await expect(bench('--contender=glide')).rejects.toThrow('glide is not in the package');
    await expect(bench('--baseline=package.json')).rejects.toThrow('is not a file that --json saved');
    vi.unstubAllEnvs();
  });
}
