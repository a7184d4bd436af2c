import { deflateRawSync } from 'node:zlib';
import { hash, seededRandom } from '../../src/practice/seeded-random.ts';
import { onPhone } from './phone.ts';

/** A class's hand-ins for twenty problems. Of ten answers, eight are right, one has a common slip and one is noise. */
function classOf(students) {
  const random = seededRandom('class');
  const principals = Array.from({ length: 20 }, (_, index) => 1000 + 100 * index);
  const query = `?${principals.map((principal, index) => `p${index + 1}=principal:${principal},rate:4,years:3`).join('&')}`;
  const links = Array.from({ length: students }, (_, student) => {
    const rows = principals.map((principal) => {
      const factor = [random(100_000, 150_000) / 1e5, (1 + 0.04 / 12) ** 3][random(0, 9)] ?? (1 + 0.04 / 12) ** 36;
      return [(principal * factor).toFixed(2), 0, 0];
    });
    const parts = [Buffer.from(`Student ${student}`), deflateRawSync(JSON.stringify([query, rows, 1]))];
    const body = `h1.${parts.map((part) => part.toString('base64url')).join('.')}`;
    return `/results/#${body}.${(hash(body) >>> 0).toString(36).padStart(7, '0')}`;
  });
  return links.join('\n');
}

const JOBS = [
  [
    'A new seed for 200 problems with their key',
    'worksheet/?skills=find-rate,find-time,regular-deposits,loan-payment&count=50&versions=4&key=1',
    async (page) => {
      await page.locator('[name=seed]').pressSequentially('monday', { delay: 80, timeout: 0 });
      await page.locator('progress').waitFor({ state: 'detached', timeout: 0 });
    },
  ],
  [
    'The largest daily CSV',
    'calculator/?principal=1e12&rate=10000&n=365&years=100&schedule=ledger',
    (page) =>
      Promise.all([
        page.waitForEvent('download', { timeout: 0 }),
        page.getByRole('button', { name: 'Download CSV by day' }).click(),
      ]),
  ],
  [
    '300 hand-ins of 20 problems',
    'results/',
    async (page) => {
      await page.locator('[name=hand-ins]').fill(classOf(300));
      await page.locator('.class-table').waitFor({ timeout: 0 });
    },
  ],
];

export async function blocking(browser, site) {
  const rows = [];
  for (const [name, address, act] of JOBS) {
    await onPhone(browser, site + address, async (page) => {
      await page.evaluate(() => {
        window.longest = 0;
        new PerformanceObserver(
          (list) => (window.longest = Math.max(window.longest, ...list.getEntries().map(({ duration }) => duration))),
        ).observe({ type: 'longtask' });
      });
      const started = performance.now();
      await act(page);
      rows.push({ name: `${name}, in all`, value: (performance.now() - started) / 1000, unit: 's' });
      await page.waitForTimeout(300);
      rows.push({
        name: `${name}, longest task`,
        value: await page.evaluate(() => window.longest),
        unit: 'ms',
        atMost: 200,
      });
    });
  }
  return rows;
}
