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

test('the simple case is a question, a story and an answer, on one phone screen', async ({ page }) => {
  await visit(page, '/calculator/');
  await expect(page.locator('.plain-question')).toContainText('What will it grow to?');
  await expect(page.locator('main details[open]')).toHaveCount(0);
  await expect(output(page, 'amount')).toBeInViewport();
  await expect(output(page, 'amount')).toHaveText('$7,454.16');
});

test('rate and time are solved with deposits, and an unreachable goal says why', async ({ page }) => {
  const saver = '/calculator/?principal=0&deposit=250&amount=27938.20&rate=3.75&years=8';
  await visit(page, `${saver}&solve=rate`);
  await expect(output(page, 'rate')).toHaveText('3.7500%');
  await field(page, 'solve').selectOption({ label: 'How long to reach a goal?' });
  await expect(output(page, 'years')).toHaveText('8.00 years');
  await field(page, 'rate').fill('-20');
  await expect(output(page, 'years')).toHaveText('—');
  await expect(page.locator('.remarks')).toContainText('never climbs as high as that goal');
});

test('solving for something else keeps the problem', async ({ page }) => {
  await visit(page, '/calculator/?deposit=100');
  await field(page, 'solve').selectOption('rate');
  await expect(output(page, 'rate')).toHaveText('4.0000%');
});

test('daily compounding leaves a monthly deposit or overpayment monthly', async ({ page }) => {
  await visit(page, '/calculator/');
  await field(page, 'deposit').fill('200');
  await field(page, 'n').selectOption('365');
  await expect(output(page, 'amount')).toHaveText('$36,918.95');
  await expect(page).toHaveURL(/per=12/);

  await visit(page, '/calculator/?kind=loan&principal=200000&rate=6.5&years=30&extra=200');
  await field(page, 'n').selectOption('365');
  await expect(page).toHaveURL(/per=12/);
  await visit(page, '/calculator/?deposit=200&n=365');
  await expect(output(page, 'amount')).toHaveText('$904,979.37');
});

test('a new rate is of the same sort as the first', async ({ page }) => {
  await visit(page, '/calculator/?principal=10000&rate=5&years=2');
  await field(page, 'rate-type').selectOption('apy');
  await page.getByText('Add a detail').click();
  await button(page, 'The rate changes').click();
  await field(page, 'after1').fill('6 months');
  await field(page, 'after1-apy').fill('3.1');
  await expect(output(page, 'amount')).toHaveText('$10,727.11');
});

test('a mortgage with and without an extra payment is compared by cost and time', async ({ page }) => {
  await visit(page, '/calculator/?kind=loan&principal=200000&rate=6.5&years=30');
  await button(page, 'Compare').click();
  await field(page, 'extra2').fill('200');
  await expect(page.locator('.judgement')).toHaveText(
    'B costs $90,074.66 less, and is paid off 9 years 2 months sooner.',
  );
  await expect(page.locator('.gap-figure')).toContainText('B leads by $90,074.66');
});

test('a loan given by its payment keeps it, and its total interest can be asked for', async ({ page }) => {
  await visit(page, '/calculator/?kind=loan&solve=years&principal=1000&rate=10&n=1&payment=600');
  await field(page, 'solve').selectOption('apr');
  await field(page, 'solve').selectOption('interest');
  await expect(field(page, 'payment')).toHaveValue('600');
  await expect(field(page, 'years')).toHaveValue('');
  // 600 for ln(1.2)/ln(1.1) years.
  await expect(output(page, 'interest')).toHaveText('$147.76');
});

test('on a phone the schedule’s balance is in sight', async ({ page }) => {
  await visit(page, '/calculator/?kind=loan&principal=2000000&rate=6.5&years=30&schedule=ledger');
  const { x, width } = await page.locator('.schedule td').last().boundingBox();
  expect(x + width).toBeLessThanOrEqual(390);
});

test('a second scenario, deposits and an odd frequency all survive a reload', async ({ page }) => {
  await visit(page, '/calculator/?principal=300&rate=391&years=1');
  await field(page, 'n').selectOption('other');
  await page.getByLabel('Times a year').fill('26');
  await expect(output(page, 'amount')).toHaveText('$11,456.21');
  await button(page, 'Compare').click();
  await field(page, 'rate2').fill('0');
  await field(page, 'deposit2').fill('10');
  await expect(page).toHaveURL(/deposit2=10/);
  await visit(page, page.url());
  await expect(output(page, 'amount')).toHaveText('$11,456.21');
  await expect(output(page, 'amount2')).toHaveText('$420.00');
  await expect(page.locator('.judgement')).toHaveText('A ends with $11,036.21 more.');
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

test('the chart labels its parts, and its table is the schedule', async ({ page }) => {
  await visit(page, '/calculator/?principal=1000&rate=10&n=1&years=4');
  await expect(page.locator('.end-label')).toHaveText([/1,000.00.*put in/, /400.00.*simple/, /64.10.*on interest/]);
  await page.getByText('The schedule, year by year').click();
  await expect(page.locator('main table')).toHaveCount(1);
  await expect(page.locator('.schedule td').last()).toHaveText('$1,464.10');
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

test('monthly deposits under yearly compounding keep their interest on interest', async ({ page }) => {
  await visit(page, '/calculator/?principal=3000&rate=4.5&n=1&years=12&deposit=150&per=12');
  // 33,492.44, less 24,600 put in and 7,411.50 of simple interest.
  await expect(page.locator('.end-label').last()).toContainText('$1,480.94');
});

test('the time to reach the amount just found is the term', async ({ page }) => {
  await visit(page, '/calculator/?principal=3000&rate=4.5&years=12&deposit=150');
  await field(page, 'solve').selectOption('years');
  await expect(page.locator('.results b')).toHaveText('12 years');
});

test('Compare sets an overpaid loan against the same loan without, and no tick contradicts the story', async ({
  page,
}) => {
  await visit(page, '/calculator/?kind=loan&principal=200000&rate=6.5&years=30&extra=200&timing=end');
  await page.getByText('Add a detail').click();
  await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(0);
  await button(page, 'Compare').click();
  await expect(page).toHaveURL(/extra2=/);
  await visit(page, page.url());
  await expect(page.locator('.judgement')).toContainText('A costs $90,074.66 less');
});
