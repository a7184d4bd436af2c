import { expect, field, output, settled, test, visit } from './fixtures.ts';

const verdict = (page) => page.locator('.judgement');

async function fillIn(page, texts) {
  for (const [name, text] of Object.entries(texts)) await field(page, name).fill(text);
}

test('two accounts get a verdict, a reason and the month in which the lead changes hands', async ({ page }) => {
  await visit(page, '/examples/which-account/?currency=GBP');
  await expect(output(page, 'amount')).toHaveText('£10,727.11');
  await expect(output(page, 'amount2')).toHaveText('£10,795.21');
  await expect(verdict(page)).toHaveText('Account B pays £68.10 more.');
  await expect(page.locator('.gap-plot')).toContainText('B passes in month 15');
  await page.getByText('Account A ends at').click();
  await expect(page.locator('.steps')).toContainText('10,727.11');
});

test('a decision is reached from the home page, and its link keeps the figures', async ({ page }) => {
  await visit(page, '/');
  await page.getByRole('link', { name: 'Which account pays more?' }).click();
  await page.waitForURL(/which-account/);
  await settled(page);
  await field(page, 'bonus').selectOption('no');
  await field(page, 'bonus2').selectOption('yes');
  await fillIn(page, { principal: '1000', apy: '10', apy2: '20', after12: '12 months', 'after1-apy2': '0' });
  await expect(page).toHaveURL(/after1-apy2=0/);
  await visit(page, page.url());
  await expect(field(page, 'after12')).toHaveValue(/^12/);
  // 1,000 × 1.1 × 1.1 against 1,000 × 1.2.
  await expect(verdict(page)).toHaveText('Account A pays $10.00 more.');
});

test('overpaying is set against saving on the same date', async ({ page }) => {
  await visit(page, '/examples/overpay-or-save/');
  await expect(output(page, 'amount')).toContainText('$108,875.');
  await expect(output(page, 'amount2')).toContainText('$102,825.');
  await expect(verdict(page)).toContainText('Overpaying leaves you');
  await field(page, 'rate-savings').fill('6');
  await expect(verdict(page)).toContainText('Saving leaves you');
  await field(page, 'rate-savings').fill('4.5');
  await expect(verdict(page)).toContainText('the same');
});

test('a card takes either sort of APR, and a payment under the minimum gets no payoff', async ({ page }) => {
  await visit(page, '/examples/what-a-card-costs/');
  await expect(verdict(page)).toContainText('3 years 9 months, and costs $1,443.82');
  await field(page, 'rate-type').selectOption('rate');
  await expect(field(page, 'rate')).toHaveValue('24.9');
  await expect(verdict(page)).toContainText('4 years');
  await field(page, 'payment').fill('10');
  await expect(verdict(page)).toContainText('$10 is under the card’s minimum');
  await expect(page.locator('.reason')).toContainText('never clear the debt');
  await expect(output(page, 'interest')).toHaveCount(0);
});

test('a fee’s cost is given with how it is taken', async ({ page }) => {
  await visit(page, '/examples/what-a-fee-takes/');
  // A spreadsheet's FV at 6%/12 and at 5%/12, for 360 months.
  await expect(output(page, 'amount')).toHaveText('$311,354.51');
  await expect(output(page, 'amount2')).toHaveText('$252,742.10');
  await expect(page.locator('.reason')).toContainText('each month, from the whole balance');
});

test('bad text keeps its place and dims the verdict, and a bad link shows none', async ({ page }) => {
  await visit(page, '/examples/which-account/');
  await field(page, 'principal').fill('lots');
  await expect(field(page, 'principal')).toHaveAttribute('aria-invalid', 'true');
  await expect(page.locator('[data-stale] .judgement')).toContainText('$68.10');
  await visit(page, '/examples/which-account/?principal=lots');
  await expect(page.getByRole('alert').first()).toContainText('lots');
  await expect(page.locator('main')).not.toContainText('68.10');
});
