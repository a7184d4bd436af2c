import { readFileSync } from 'node:fs';
import { sampleOf } from '../src/testing/draws.ts';
import { answer, button, expect, feedback, field, output, settled, test, visit } from './fixtures.ts';
import { ROOT } from './site.ts';

const { problems } = JSON.parse(readFileSync(`${ROOT}src/testing/problems.json`, 'utf8'));
const link = (page, name) => page.getByRole('link', { name, exact: true });

test('every kind of problem gives its figure in the calculator, links to a lesson and is marked correct', async ({
  page,
}) => {
  test.slow();
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  for (const { given, exact } of sampleOf(problems, 3)) {
    const query = new URLSearchParams({ ...given, places: '6' });
    await visit(page, `/calculator/?${query}`);
    const unknown = given.solve ?? (given.kind === 'loan' || given.kind === 'payout' ? 'payment' : 'amount');
    expect((await output(page, unknown).textContent()).replace(/[^\d.]/g, ''), page.url()).toBe(exact);
    await expect(page.getByRole('alert')).toHaveCount(0);
    const [lesson, anchor] = (await link(page, 'Read the lesson on this').getAttribute('href')).split('#');
    expect(readFileSync(`${ROOT}dist${lesson}index.html`, 'utf8')).toContain(` id="${anchor}"`);
    await visit(page, `/check/?${query}&answer=${exact}`);
    await expect(feedback(page), page.url()).toHaveAttribute('data-verdict', 'correct');
  }
  expect(fetched.filter((url) => /\/template\..*\.js$/.test(url))).toEqual([]);
});

test('nothing typed is lost as the question changes', async ({ page }) => {
  await visit(page, '/calculator/?solve=rate&principal=2000&amount=10000&years=20');
  await field(page, 'solve').selectOption('amount');
  await field(page, 'rate').fill('3');
  await field(page, 'deposit').fill('75');
  await button(page, 'A loan').click();
  await button(page, 'Savings').click();
  await expect(field(page, 'deposit')).toHaveValue('75');
  await field(page, 'deposit').fill('');
  await field(page, 'solve').selectOption('rate');
  await expect(field(page, 'amount')).toHaveValue('10000');
  await expect(output(page, 'rate')).toHaveText('8.0742%');
  await field(page, 'solve').selectOption('amount');
  await expect(field(page, 'rate')).toHaveValue('3');
});

test('a Canadian mortgage is entered by hand, and moves to each page in one click', async ({ page }) => {
  await visit(page, '/calculator/');
  await button(page, 'A loan').click();
  await field(page, 'principal').fill('125000 - 25000');
  await field(page, 'years').fill('25');
  await field(page, 'n').selectOption({ label: 'Half-yearly' });
  await field(page, 'per').selectOption({ label: 'Monthly' });
  await expect(output(page, 'payment')).toHaveText('$639.81');

  await link(page, 'Check my answer to this').click();
  await page.waitForURL(/check/);
  await settled(page);
  await button(page, 'Show me the answer').click();
  await expect(output(page, 'payment')).toHaveText('$639.81');
  await page.locator('.menu summary').click();
  await link(page, 'Build a link for a class').click();
  await page.getByText('Preview what your students').click();
  await expect(output(page.frameLocator('iframe'), 'payment')).toHaveText('$639.81');
  await link(page, 'Open in the calculator').click();
  await expect(page).toHaveURL('/calculator/?kind=loan&principal=100000&rate=6&n=2&years=25&per=12');
});

test('a change part-way is added by hand, and one that cannot happen says why', async ({ page }) => {
  await visit(page, '/calculator/?principal=1000&rate=10&n=1&years=2');
  await page.getByText('Add a detail').click();
  await button(page, 'The rate changes').click();
  await field(page, 'after1-rate').fill('20');
  await expect(output(page, 'amount')).toHaveText('$1,320.00');
  await page.getByLabel('Add to change 1, or remove it').selectOption({ label: 'Money goes in or out too' });
  await field(page, 'after1-add').fill('-2000');
  await expect(page.locator('.remarks')).toContainText('A withdrawal is larger than the balance');
  await field(page, 'after1').fill('2 years 1 month');
  await expect(page.locator('.remarks')).toContainText('after the end of the term');
});

test('a released skill address is checked as before, whatever else it carries', async ({ page }) => {
  await visit(page, '/check/?skill=loan-payment&principal=28500&rate=3.99&years=5&n=4&deposit=9&answer=524.74');
  await expect(feedback(page)).toHaveAttribute('data-verdict', 'correct');
  await visit(page, '/check/?skill=find-time&principal=1000&amount=2000&rate=6');
  await answer(page, '11 years 7 months');
  await expect(feedback(page)).toContainText('139 months, the first whole month that reaches the goal');
});

test('paying extra on a mortgage says when it ends, how much sooner, and what is saved', async ({ page }) => {
  await visit(page, '/calculator/');
  await button(page, 'A loan').click();
  for (const [name, text] of Object.entries({ principal: '200,000', rate: '6.5', years: '30', extra: '200' }))
    await field(page, name).fill(text);
  await expect(output(page, 'saved')).toHaveText('$90,074.66');
  await expect(output(page, 'years')).toContainText('20.78');
  await expect(page.locator('.results')).toContainText('20 years 10 months');
  await expect(page.locator('.remarks')).toContainText('9 years 2 months');
  await expect(page.locator('.picture')).toContainText(/overpaying, and as agreed/);
  await page.getByText('Add a detail').click();
  await page.getByRole('checkbox', { name: 'Show dates' }).check();
  await field(page, 'start').fill('2027-03');
  await expect(page.locator('.remarks')).toContainText('December 2047');
});

for (const [query, message, name, text] of [
  ['kind=loan&solve=years&principal=10000&rate=12&payment=50', /never/, 'payment', '50'],
  ['kind=flat-rate&principal=900&down=1000&rate=10&years=2', /price/, 'down', '1000'],
  [
    'kind=loan&principal=9000&rate=5&years=5&after1=1&after1-add=-20000',
    /at least as much as is still owed/,
    'principal',
    '9000',
  ],
  ['kind=loan&solve=interest-part&principal=9000&rate=5&years=5&nth=70', /only 60/, 'nth', '70'],
])
  test(`${query} gets a plain message, and keeps what was typed`, async ({ page }) => {
    await visit(page, `/calculator/?${query}`);
    await expect(page.locator('.calculator')).toContainText(message);
    await expect(field(page, name)).toHaveValue(text);
  });

test('choosing simple interest keeps the term, and the balance owed shows its payment', async ({ page }) => {
  await visit(page, '/calculator/');
  const term = await field(page, 'years').inputValue();
  await field(page, 'kind').selectOption('simple');
  await expect(field(page, 'years')).toHaveValue(term);
  await button(page, 'A loan').click();
  await field(page, 'solve').selectOption('balance');
  await field(page, 'payment').fill('400');
  await expect(field(page, 'years')).toHaveValue('');
});
