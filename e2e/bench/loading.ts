import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { builtPages, keepSite, readToEnd, ROOT } from '../site.ts';
import { onPhone, percentile } from './phone.ts';

const LOADS = 5;
const LINKS = [
  '/examples/5000-at-4-for-3-years/?rate=4.5',
  '/practice/future-value/?principal=5000&rate=4&years=3',
  '/calculator/?rate=6&deposit=100',
  '/check/?principal=5000&rate=4&years=3',
];

function heaviestLesson() {
  const weight = (address) => gzipSync(readFileSync(`${ROOT}dist${address}index.html`)).length;
  return builtPages()
    .filter((address) => /^\/lessons\/./.test(address))
    .sort((a, b) => weight(b) - weight(a))[0];
}

function entriesOf(type) {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type, buffered: true });
  return observer.takeRecords().map(({ startTime, value }) => ({ startTime, value }));
}

async function measureLoad(page) {
  const paint = (await page.evaluate(entriesOf, 'largest-contentful-paint')).at(-1).startTime;
  const shown = await page.evaluate(() => window.shownAt);
  await readToEnd(page);
  await page.waitForTimeout(500);
  const shift = (await page.evaluate(entriesOf, 'layout-shift')).reduce((total, { value }) => total + value, 0);
  return { paint, shown, shift };
}

export async function loading(browser, site) {
  const rows = [];
  for (const address of [heaviestLesson(), ...LINKS]) {
    const loads = [];
    for (let load = 0; load < LOADS; load++) loads.push(await onPhone(browser, site + address.slice(1), measureLoad));
    const median = (measure) =>
      percentile(
        loads.map((load) => load[measure]),
        0.5,
      );
    // The largest paint may be the page's own heading, long before its widget.
    if (address.includes('?'))
      rows.push({ name: `Widget shown, median: ${address}`, value: median('shown'), unit: 'ms', atMost: 1500 });
    rows.push(
      { name: `Largest paint, median: ${address}`, value: median('paint'), unit: 'ms', atMost: 1500 },
      {
        name: `Layout shift, worst: ${address}`,
        value: Math.max(...loads.map(({ shift }) => shift)),
        unit: '',
        atMost: 0.01,
      },
    );
  }
  return rows;
}

/** Each load starts with the service worker stopped, as it is when a link is tapped. */
export async function kept(browser, site) {
  // An earlier release may have no offline copy to compare.
  if (!(await fetch(`${site}offline.json`)).ok) return [];
  async function keepAndStopWorker(page) {
    await keepSite(page, site);
    await page.goto('about:blank');
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('ServiceWorker.enable');
    await devtools.send('ServiceWorker.stopAllWorkers');
  }
  const shownAt = (page) => page.evaluate(() => window.shownAt);
  const rows = [];
  for (const address of LINKS) {
    const times = [];
    for (let load = 0; load < LOADS; load++)
      times.push(await onPhone(browser, site + address.slice(1), shownAt, keepAndStopWorker));
    rows.push({
      name: `Kept offline, widget shown, median: ${address}`,
      value: percentile(times, 0.5),
      unit: 'ms',
      atMost: 1000,
    });
  }
  return rows;
}
