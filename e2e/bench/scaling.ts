import { finished, onPhone, percentile, showSeed } from './phone.ts';

const REPEATS = 5;

/** Bytes of JavaScript heap allocated during `act`, whether or not they are collected afterwards. */
async function allocatedBy(devtools, act) {
  await devtools.send('HeapProfiler.startSampling', {
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await act();
  const total = ({ selfSize, children }) => children.reduce((sum, child) => sum + total(child), selfSize);
  return total((await devtools.send('HeapProfiler.stopSampling')).profile.head);
}

async function timed(act) {
  const started = performance.now();
  await act();
  return performance.now() - started;
}

const SUBJECTS = [
  {
    name: 'Monthly schedule to CSV, 10 and 100 years',
    addresses: [10, 100].map((years) => `calculator/?deposit=100&years=${years}&schedule=formula`),
    act: (page) =>
      timed(() =>
        Promise.all([
          page.waitForEvent('download'),
          page.getByRole('button', { name: 'Download CSV by month' }).click(),
        ]),
      ),
  },
  {
    name: 'Worksheet with key, 20 and 200 problems',
    addresses: ['count=20', 'count=50&versions=4'].map(
      (size) => `worksheet/?skills=future-value,present-value&${size}&key=1`,
    ),
    async act(page, round) {
      await showSeed(page);
      return timed(async () => {
        await page.locator('[name=seed]').fill(`round ${round}`);
        await finished(page);
      });
    },
  },
];

function costOf(browser, address, act) {
  return onPhone(browser, address, async (page, devtools) => {
    const times = [];
    for (let round = 0; round < REPEATS; round++) times.push(await act(page, round));
    return { time: percentile(times, 0.5), memory: (await allocatedBy(devtools, () => act(page, REPEATS))) / 1e6 };
  });
}

export async function scaling(browser, site) {
  const rows = [];
  for (const { name, addresses, act } of SUBJECTS) {
    const usual = await costOf(browser, site + addresses[0], act);
    const tenfold = await costOf(browser, site + addresses[1], act);
    for (const [cost, unit] of [
      ['time', 'ms'],
      ['memory', 'MB'],
    ]) {
      const figures = `${usual[cost].toFixed(1)} and ${tenfold[cost].toFixed(1)} ${unit}`;
      rows.push({ name: `${name}: ${cost} (${figures})`, value: tenfold[cost] / usual[cost], unit: '×', atMost: 10 });
    }
  }
  return rows;
}
