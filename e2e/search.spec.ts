import { sampleOf } from '../src/testing/draws.ts';
import { button, expect, test } from './fixtures.ts';

/** What people type, and where the first result should be. */
const QUERIES = [
  ['monthly compound interest', /lessons\/(the-formula|step-by-step)/],
  ['compound interest formula', /lessons\/the-formula/],
  ['what is compound interest', /lessons\/interest-on-interest/],
  ['calculator', /\/calculator\//],
  ['worksheet', /\/worksheet\//],
  ['worksheet with answers', /\/worksheet\//],
  ['how long to double my money', /rate-and-time|doubl/],
  ['homework help', /\/check\//],
  ['set homework', /\/homework\//],
  ['semi-annually', /time-and-frequency/],
  ['semiannual', /time-and-frequency/],
  ['APR vs APY', /apr-and-apy/],
  ['rule of 72', /rate-and-time|rule-of-72/],
  ['amortization', /lessons\/borrowing/],
  ['EMI', /lessons\/borrowing/],
  ['extra payment', /cost-of-credit|overpaying|calculator/],
  ['overpay', /overpay-or-save/],
  ['teaser rate', /which-account/],
  ['pension fee', /what-a-fee-takes/],
  ['credit card minimum payment', /what-a-card-costs|cost-of-credit/],
  ['hire purchase', /borrowing|hire-purchase/],
  ['annuity', /lessons\/saving/],
  ['excel', /step-by-step/],
  ['depreciation', /depreciation|losing-value/],
  ['present value', /present-value/],
  ['no internet', /\/lessons\/(#.*)?$/],
  ['cheat sheet', /\/revise\//],
  ['flashcards', /\/flashcards\//],
  ['moodle', /worksheet|teachers/],
  ['rainy', /500-at-6-for-2-years/],
  ['penalty', /glossary\/#certificate-of-deposit/],
  ['instinct poor', /faq\/#why-useful/],
];

async function search(page, query) {
  await page.getByRole('searchbox').fill('');
  await expect(page.locator('dialog li')).toHaveCount(0);
  await expect(page.locator('dialog [role=status]')).toBeEmpty();
  await page.getByRole('searchbox').fill(query);
  await expect(page.locator('dialog [role=status]')).toContainText('found');
}

test.beforeEach(async ({ page }) => {
  await page.goto('/flashcards/');
  await button(page, 'Search').click();
});

test('real queries find the page that was meant, and quote no form control', async ({ page }) => {
  test.slow();
  for (const [query, address] of sampleOf(QUERIES, 3)) {
    await search(page, query);
    const first = await page.locator('dialog li a').evaluateAll((links) => links[0]?.href ?? 'nothing');
    expect.soft(first, query).toMatch(address);
    expect.soft(await page.locator('dialog ul').innerText(), query).not.toMatch(/YearlyHalf|Copy link/);
  }
});

test('an excerpt keeps its maths', async ({ page }) => {
  await search(page, 'nothing divide shrinks');
  await expect(page.locator('dialog ul')).toContainText('A = P(1 + r)^t');
});

test('nonsense finds nothing, and Enter opens the first result', async ({ page }) => {
  await search(page, 'zzzz');
  await expect(page.locator('dialog [role=status]')).toContainText('Nothing found');
  await page.getByRole('searchbox').fill('amortization');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/lessons\/borrowing/);
});
