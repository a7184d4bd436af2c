import { readFileSync } from 'node:fs';
import { button, expect, field, output, test, visit } from './fixtures.ts';
import { ROOT } from './site.ts';

const cases = JSON.parse(readFileSync(`${ROOT}src/testing/exact.json`, 'utf8')).calculator;

test('every exact case gives its figure through the address', async ({ page }) => {
  await visit(page, '/calculator/?years=1');
  for (const { given, expect: expected } of cases) {
    // As Back and Forward arrive, which is many times quicker than loading the page afresh.
    await page.evaluate(
      (query) => {
        history.pushState(null, '', query);
        dispatchEvent(new PopStateEvent('popstate'));
      },
      `?${new URLSearchParams(given)}`,
    );
    for (const [name, figure] of Object.entries(expected)) {
      const shown = await output(page, name).textContent();
      expect(shown.replace('−', '-').replace(/[^\d.-]/g, ''), `${name} at ${page.url()}`).toBe(figure);
    }
  }
});

test('the simple case is five fields and an answer, on one phone screen', async ({ page }) => {
  await visit(page, '/calculator/');
  await expect(page.locator('main .field:visible')).toHaveCount(5);
  await expect(output(page, 'amount')).toBeInViewport();
  await expect(output(page, 'amount')).toHaveText('$7,454.16');
});

test('rate and time are solved with deposits, and an unreachable goal says why', async ({ page }) => {
  const saver = '/calculator/?principal=0&deposit=250&amount=27938.20&rate=3.75&years=8';
  await visit(page, `${saver}&solve=rate`);
  await expect(output(page, 'rate')).toHaveText('3.7500%');
  await button(page, 'Time').click();
  await expect(output(page, 'years')).toHaveText('8.00 years');
  await field(page, 'rate').fill('-20');
  await expect(output(page, 'years')).toHaveText('—');
  await expect(page.locator('.outcome')).toContainText('never climbs as high as that goal');
});

test('solving for something else keeps the problem, and the deposit says how often it goes in', async ({ page }) => {
  await visit(page, '/calculator/?deposit=100');
  await field(page, 'solve').selectOption('rate');
  await expect(output(page, 'rate')).toHaveText('4.0000%');
  await field(page, 'n').selectOption('365');
  await expect(page.getByLabel('Daily deposit')).toHaveValue('100');
});

test('a second scenario, deposits and an odd frequency all survive a reload', async ({ page }) => {
  await visit(page, '/calculator/?principal=300&rate=391&years=1');
  await field(page, 'n').selectOption('other');
  await page.getByLabel('Times a year').fill('26');
  await expect(output(page, 'amount')).toHaveText('$11,456.21');
  await page.getByText('More options').click();
  await button(page, 'Compare two scenarios').click();
  await field(page, 'rate2').fill('0');
  await field(page, 'deposit2').fill('10');
  await expect(page).toHaveURL(/deposit2=10/);
  await visit(page, page.url());
  await expect(output(page, 'amount')).toHaveText('$11,456.21');
  await expect(output(page, 'amount2')).toHaveText('$560.00');
  await expect(page.locator('.finding')).toHaveText('The second scenario’s answer is $10,896.21 less.');
});

test('the schedule opens to periods, as a ledger, and downloads', async ({ page }) => {
  await visit(page, '/calculator/?principal=1000&rate=6&years=5');
  await page.getByText('The schedule, year by year').click();
  const lastBalance = page.locator('.schedule td').last();
  await expect(lastBalance).toHaveText('$1,348.85');
  await button(page, 'As a bank’s ledger').click();
  await button(page, 'Year 5').click();
  await expect(page.locator('.schedule-period')).toHaveCount(12);
  await expect(lastBalance).toHaveText('$1,348.86');

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download CSV by month').click()]);
  const rows = readFileSync(await download.path(), 'utf8')
    .trim()
    .split('\r\n');
  expect([rows.length, rows[1], rows[60].split(',').at(-1)]).toEqual([61, '1,1000.00,0.00,5.00,1005.00', '1348.86']);
});

test('a linked schedule has the link’s figures from the moment it shows', async ({ page }) => {
  await page.addInitScript(() => {
    const note = () =>
      (window.firstShown ??= document.querySelector('html:not([data-pending]) .schedule td')?.textContent);
    new MutationObserver(note).observe(document, { subtree: true, childList: true, attributeFilter: ['data-pending'] });
  });
  await visit(page, '/calculator/?principal=1000&rate=10&n=1&years=2&schedule=formula');
  expect(await page.evaluate(() => window.firstShown)).toBe('$100.00');
});

test('the chart is read by keyboard, and has a table behind it', async ({ page }) => {
  await visit(page, '/calculator/?principal=1000&rate=10&n=1&years=4');
  const reader = page.getByRole('slider', { name: 'Read the chart by year' });
  await reader.press('ArrowLeft');
  await expect(reader).toHaveAttribute(
    'aria-valuetext',
    'Year 3: Money put in $1,000.00, Simple interest $300.00, Interest on interest $31.00',
  );
  await page.getByText('This chart as a table').click();
  await expect(page.locator('.chart tbody tr').last()).toContainText('$64.10');
});

test('the largest question gives scientific notation, and names the schedule’s limit', async ({ page }) => {
  await visit(page, '/calculator/?principal=1&rate=900&n=1&years=5000&schedule=ledger');
  await expect(output(page, 'amount')).toHaveText('$1.00000 × 10⁵⁰⁰⁰');
  await expect(page.locator('main')).toContainText('at most 100 years');
});

test('a comparison goes to be checked as its first scenario, with nothing said to be left out', async ({ page }) => {
  await visit(page, '/calculator/?principal=5000&rate=4&years=3&principal2=6000');
  await expect(page.getByRole('link', { name: 'Check my answer to this' })).toHaveAttribute(
    'href',
    /^(?!.*principal2).*principal=5000/,
  );
});
