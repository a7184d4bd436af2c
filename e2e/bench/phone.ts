import { settled } from '../site.ts';

const CPU_SLOWDOWN = 4;
/** Lighthouse's "slow 4G": 150 ms round trips, 1.6 Mbit/s down and 750 kbit/s up. */
const SLOW_4G = { offline: false, latency: 150, downloadThroughput: 1_600_000 / 8, uploadThroughput: 750_000 / 8 };

export function percentile(samples, share) {
  return [...samples].sort((a, b) => a - b)[Math.ceil(samples.length * share) - 1];
}

/** Times each user action, from its event until the page has changed and been laid out. */
function installStopwatch() {
  let started;
  const start = () => (started = performance.now());
  addEventListener('input', start, true);
  addEventListener('click', start, true);
  addEventListener('keydown', ({ key }) => key === 'Enter' && start(), true);
  window.timeNextChange = (selector) => {
    window.lap = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        observer.disconnect();
        const updated = performance.now() - started;
        void document.body.offsetHeight;
        resolve({ updated, laidOut: performance.now() - started });
      });
      observer.observe(document.querySelector(selector), { subtree: true, childList: true, characterData: true });
    });
  };
}

/** Notes when a widget has read its link, and the frame that shows it is done. */
function watchForWidget() {
  const note = () => requestAnimationFrame(() => setTimeout(() => (window.shownAt = performance.now())));
  new MutationObserver(note).observe(document, { subtree: true, attributeFilter: ['data-pending'] });
}

function watchForLongTasks() {
  window.longTasks = [];
  const note = (list) => window.longTasks.push(...list.getEntries().map(({ duration }) => duration));
  new PerformanceObserver(note).observe({ type: 'longtask' });
}

/** Opens a page with an empty cache on a slow phone, runs `measure`, and closes it. `prepare` runs at full speed. */
export async function onPhone(browser, address, measure, prepare) {
  const page = await browser.newPage({ viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true });
  page.setDefaultTimeout(0);
  await prepare?.(page);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', SLOW_4G);
  for (const script of [installStopwatch, watchForWidget, watchForLongTasks]) await page.addInitScript(script);
  await page.goto(address, { waitUntil: 'networkidle' });
  await settled(page);
  const result = await measure(page, devtools);
  await page.close();
  return result;
}

// Playwright's own locators walk the whole page, and on a large one that is a long task of its own.
const SELDOM = { polling: 100 };
export const appears = (page, selector) =>
  page.waitForFunction((sought) => document.querySelector(sought) !== null, selector, SELDOM);
/** Opens whatever fold holds a worksheet's seed. */
export async function showSeed(page) {
  await page.evaluate(() =>
    [...document.querySelectorAll('summary')]
      .filter((summary) => summary.textContent.includes('used before') && !summary.parentElement.open)
      .forEach((summary) => summary.click()),
  );
  await appears(page, '[name=seed]');
}
export const finished = (page) => page.waitForFunction(() => !document.querySelector('progress'), null, SELDOM);

/** Milliseconds from the event that `act` causes until `selector` is `updated`, and until it is `laidOut`. */
export async function timeChange(page, selector, act) {
  await page.evaluate((watched) => window.timeNextChange(watched), selector);
  await act();
  const elapsed = await page.evaluate(() => window.lap);
  // A typist's pause, in which the frame is painted.
  await page.waitForTimeout(150);
  return elapsed;
}

/** The 95th percentile of some timed changes, at both stages. */
export function rowsFor(name, times, atMost) {
  return [
    {
      name: `${name}, in the page, p95`,
      value: percentile(
        times.map(({ updated }) => updated),
        0.95,
      ),
      unit: 'ms',
      atMost,
    },
    {
      name: `${name}, laid out, p95`,
      value: percentile(
        times.map(({ laidOut }) => laidOut),
        0.95,
      ),
      unit: 'ms',
      atMost,
    },
  ];
}

/** Keys that add a digit and take it away again, so that every press changes the value. */
function keystrokes(count) {
  return Array.from({ length: count }, (_, index) => (index % 2 ? 'Backspace' : String(1 + ((index / 2) % 9))));
}

export async function timeTyping(page, input, selector, count, afterEach = () => {}) {
  await input.press('End');
  const times = [];
  for (const key of keystrokes(count)) {
    times.push(await timeChange(page, selector, () => page.keyboard.press(key)));
    await afterEach();
  }
  return times;
}
