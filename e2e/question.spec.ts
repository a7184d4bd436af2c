import {
  answer,
  button,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  feedback,
  field,
  output,
  test,
  visit,
} from './fixtures.ts';

const linkTo = (path, texts) => `${path}?${new URLSearchParams(texts)}`;
const expectVerdict = (page, verdict) => expect(feedback(page)).toHaveAttribute('data-verdict', verdict);
const slipsIn = (page) => page.evaluate(() => localStorage.getItem('interest-on-interest:progress') ?? '');

// 600 × 1.02^4 is 649.46, and 600 × (1 + 0.02/12)^48 is 649.93.
const YEARLY = '£600 is invested at 2% a year compound interest for 4 years. How much is it worth then?';

test.use({ viewport: { width: 390, height: 700 } });

test('a typed question is named, sets the currency, and is marked in view', async ({ page }) => {
  await visit(page, '/check/');
  await field(page, 'question').fill(YEARLY);
  await answer(page, '649.46');
  await expectVerdict(page, 'correct');
  await expect(feedback(page)).toBeInViewport();
  await expect(page.locator('.named-figure')).toHaveText([/^£600starting sum/, /^2%rate/, /^4 yearsterm/]);
  await expect(page.locator('.to-find')).toContainText('compounded yearly');
  await expect(output(page, 'amount')).toHaveText('£649.46');
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
  await expect(page).toHaveURL(/question=.*answer=649.46/);
  await page.reload();
  await expectVerdict(page, 'correct');
});

test('an answer to a neighbouring problem is asked about, and no slip is kept unless it is one', async ({ page }) => {
  await visit(page, linkTo('/check/', { question: YEARLY }));
  await answer(page, '649.93');
  await expect(page.getByText('Your answer is right if interest is compounded monthly')).toBeInViewport();
  await expectVerdict(page, '');
  await button(page, 'Yes, monthly').click();
  await expectVerdict(page, 'correct');
  await expect(page).toHaveURL(/n=12/);
  await page.reload();
  await expectVerdict(page, 'correct');
  expect(await slipsIn(page)).not.toContain('wrong-frequency');

  await visit(page, linkTo('/check/', { question: YEARLY, answer: '649.93' }));
  await button(page, 'No, yearly').click();
  await expectVerdict(page, 'wrong');
  expect(await slipsIn(page)).toContain('wrong-frequency');
});

// 800 × 1.015^12 is 956.49, 800 × 1.06^3 is 952.81, 800 × 1.015^3 is 836.54, and 800 ÷ 1.015^12 is 669.11.
const QUARTERLY = '$800 is invested at 6% compounded quarterly for 3 years. Find the amount.';

test('a wrong answer leads with the reading, and no slip is kept until that is confirmed', async ({ page }) => {
  await visit(page, linkTo('/check/', { question: QUARTERLY }));
  await answer(page, '836.54');
  await expect(feedback(page)).toHaveAttribute('data-reading', 'unconfirmed');
  await expect(feedback(page)).toContainText(/^Your question was read like this.*\$800.*quarterly/);
  await expectAccessible(page);
  await page.reload();
  await expect(feedback(page)).toHaveAttribute('data-reading', 'unconfirmed');
  await button(page, 'No, change the details').click();
  await expect(field(page, 'rate')).toBeVisible();
  expect(await slipsIn(page)).not.toContain('years-as-periods');
  await button(page, 'Yes, that is it').click();
  await expect(feedback(page)).not.toHaveAttribute('data-reading');
  await expect.poll(() => slipsIn(page)).toContain('years-as-periods');
});

test('a slip that the question rules out is named, with its words', async ({ page }) => {
  await visit(page, linkTo('/check/', { question: QUARTERLY }));
  await answer(page, '952.81');
  await expect(feedback(page)).toContainText('Your question says “compounded quarterly”');
  await expect(feedback(page)).not.toHaveAttribute('data-reading');
  expect(await slipsIn(page)).toContain('wrong-frequency');
});

test('an answer that is right for another reading is asked about', async ({ page }) => {
  await visit(page, linkTo('/check/', { question: QUARTERLY, answer: '669.11' }));
  await expectVerdict(page, '');
  await button(page, 'Yes, that is my question').click();
  await expectVerdict(page, 'correct');
  await expect(page).toHaveURL(/solve=principal/);
  await page.reload();
  await expectVerdict(page, 'correct');
  await visit(page, linkTo('/check/', { question: QUARTERLY, answer: '669.11' }));
  await button(page, 'No, it is not').click();
  await expect(feedback(page)).toHaveAttribute('data-reading', 'unconfirmed');
});

test('each answer finds its own part, and a reply does not confirm the rest', async ({ page }) => {
  const question = QUARTERLY.replace('Find the amount.', '(a) Find the amount. (b) Find the interest.');
  await visit(page, linkTo('/check/', { question }));
  for (const [typed, name] of [
    ['156.49', 'interest'],
    ['956.49', 'amount'],
  ]) {
    await answer(page, typed);
    await expect(output(page, name)).toHaveText(`$${typed}`);
    await expectVerdict(page, 'correct');
  }
  await answer(page, '901.23');
  await button(page, 'Part a').click();
  await expect(page).toHaveURL(/reading=unconfirmed/);
  await page.reload();
  await expect(feedback(page)).toHaveAttribute('data-reading', 'unconfirmed');
});

test('naming one figure keeps a detail that was already put right', async ({ page }) => {
  const question = '$800 is invested at 6% compounded quarterly and grows to $1,000. How long does it take?';
  await visit(page, linkTo('/check/', { question }));
  await page.getByText('The details, as read').click();
  await field(page, 'rate').fill('7');
  await page.getByLabel('What “$1,000” is').selectOption('interest');
  await expect(page).toHaveURL(/principal=800&interest=1000&rate=7&n=4/);
});

test('a population is not in dollars', async ({ page }) => {
  const question = 'The population of a town is 12,500 and grows by 3% a year. Find the population after 4 years.';
  await visit(page, linkTo('/check/', { question, answer: '14069' }));
  await expect(output(page, 'amount')).toHaveText('14,069');
  await expect(page.locator('.solution').last()).not.toContainText('$');
});

test('a released link keeps its default and its verdict, and offers the switch', async ({ page }) => {
  await visit(page, '/check/?principal=600&rate=2&years=4&answer=649.46');
  await expect(field(page, 'n')).toHaveValue('12');
  await expectVerdict(page, 'wrong');
  await button(page, 'Yes, yearly').click();
  await expectVerdict(page, 'correct');
});

test('a question in doubt is not marked until the learner has said more', async ({ page }) => {
  await visit(page, linkTo('/check/', { question: 'I save $600 at 2% for 4 years. Find the amount.', answer: '648' }));
  await expect(button(page, 'Simple interest')).toBeInViewport();
  await expectVerdict(page, '');
  await button(page, 'Simple interest').click();
  await expectVerdict(page, 'correct');

  await visit(page, linkTo('/check/', { question: `In class 7, we are told this. ${YEARLY}`, answer: '649.46' }));
  await expect(button(page, 'These details are right')).toBeVisible();
  await expectVerdict(page, '');
  await page.getByLabel('What “7” is').selectOption('unneeded');
  await expectVerdict(page, 'correct');
});

test('the bare form is empty, and puts no figure of its own into the problem', async ({ page }) => {
  await visit(page, '/check/');
  await page.getByText('Or enter its details yourself').click();
  for (const name of ['principal', 'rate', 'years', 'n']) await expect(field(page, name)).toHaveValue('');
  await expect(page.locator('.field-error')).toHaveCount(0);
  for (const [name, text] of Object.entries({ deposit: '100', rate: '10', years: '2' }))
    await field(page, name).fill(text);
  await answer(page, '210');
  await expect(page.getByText('Choose how often.').first()).toBeVisible();
  await expectVerdict(page, '');
  await field(page, 'n').selectOption('1');
  await answer(page, '210');
  await expectVerdict(page, 'correct');
});

test('a sum that is borrowed and repaid at once is one tap from a loan', async ({ page }) => {
  await visit(page, '/check/');
  await page.getByText('Or enter its details yourself').click();
  await button(page, 'A loan').click();
  for (const [name, text] of Object.entries({ principal: '1000', rate: '10', years: '2' }))
    await field(page, name).fill(text);
  await field(page, 'n').selectOption('1');
  await answer(page, '1210');
  await button(page, 'Yes, one repayment').click();
  await expectVerdict(page, 'correct');
});

test('markup stays text, and an earlier question is not marked in its place', async ({ page }) => {
  await visit(page, linkTo('/check/', { question: YEARLY }));
  await expect(page.locator('.to-find')).toBeVisible();
  const markup = `<img src=x> ${YEARLY}`;
  await field(page, 'question').fill(markup);
  await answer(page, '649.46');
  await expect(page.getByText('That has markup in it')).toBeVisible();
  await expectVerdict(page, '');
  await expect(field(page, 'question')).toHaveValue(markup);
  await expect(page.locator('main img')).toHaveCount(0);
});

test('the calculator solves a pasted question, and shows no figure for one in doubt', async ({ page }) => {
  await visit(page, '/calculator/');
  await page.getByText('Paste a question instead').click();
  await field(page, 'question').fill(YEARLY);
  await expect(output(page, 'amount')).toHaveText('£649.46');
  await field(page, 'question').fill('I save £600 at 2% for 4 years. Find the amount.');
  await expect(output(page, 'amount')).toHaveCount(0);
  await expect(field(page, 'question')).toBeFocused();
  await button(page, 'Compounded monthly').click();
  await expect(output(page, 'amount')).toHaveText('£649.93');
});

test('an APR goes by the sign in the question and not by the menu, and the other sort is offered', async ({ page }) => {
  const card = (sign) =>
    `I owe ${sign}1,000 on a card at 24.9% APR, compounded monthly. How much will I owe after 1 year?`;
  await visit(page, linkTo('/calculator/', { question: card('$'), currency: 'GBP' }));
  await expect(output(page, 'amount')).toContainText('1,279.48');
  await visit(page, linkTo('/calculator/', { question: card('£') }));
  await expect(output(page, 'amount')).toHaveText('£1,249.00');
  await button(page, 'Take it as a US APR').click();
  await expect(output(page, 'amount')).toHaveText('£1,279.48');
});
