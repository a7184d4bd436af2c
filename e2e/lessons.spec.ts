import { answer, button, expect, feedback, field, output, readToEnd, test, visit } from './fixtures.ts';
import { builtPages } from './site.ts';

async function widget(page, lesson, name) {
  await visit(page, `/lessons/${lesson}/#try-${name}`);
  return page.locator(`#try-${name}`);
}

for (const address of builtPages().filter((page) => /^\/lessons\/./.test(page))) {
  test(`${address} has a widget, an example and checks, and no field can break them`, async ({ page }) => {
    await visit(page, address);
    await readToEnd(page);
    await expect(page.locator('[id^=example-]')).toHaveCount(1);
    expect([2, 3]).toContain(await page.locator('.panel[id^=check-]').count());
    const inputs = await page.locator('[id^=try-] input[type=text]').all();
    expect(inputs.length).toBeGreaterThan(0);
    for (const input of inputs) {
      const opening = await input.inputValue();
      for (const text of ['', '0', '-5', '0.001', '5000', opening]) {
        await input.fill(text);
        expect((await page.locator('[id^=try-]').allInnerTexts()).join()).not.toMatch(/NaN|Infinity|undefined/);
      }
    }
  });
}

test('the balance is shown only after a guess', async ({ page }) => {
  const guess = await widget(page, 'interest-on-interest', 'guess');
  await expect(guess.locator('.chart')).toHaveCount(0);
  await field(guess, 'guess').fill('2,800');
  await page.keyboard.press('Enter');
  await expect(guess).toContainText('You were $3,222.58 too low');
  await expect(guess.locator('.chart')).toBeVisible();
});

test('the highest quoted rate loses', async ({ page }) => {
  const offers = await widget(page, 'effective-annual-rate', 'rank-offers');
  await button(offers, 'Offer A').click();
  await expect(offers.locator('tbody th')).toHaveText(['B', 'C', 'A']);
});

test('a slider announces its unit and moves its field', async ({ page }) => {
  const fee = await widget(page, 'apr-and-apy', 'fee');
  await expect(output(fee, 'apr')).toHaveText('8.00%');
  await fee.getByRole('slider', { name: 'Fee' }).press('ArrowRight');
  await expect(fee.getByRole('slider', { name: 'Fee' })).toHaveAttribute('aria-valuetext', '25 dollars');
  await expect(field(fee, 'fee')).toHaveValue('25');
  await expect(fee.locator('p[role=status]')).toContainText('You receive $9,975');
});

test('switching a mistake on spoils its step', async ({ page }) => {
  const mistakes = await widget(page, 'common-mistakes', 'mistakes');
  await field(mistakes, 'mistake').selectOption('rate-not-divided');
  await expect(output(mistakes, 'spoiled')).toHaveText('$20,519.66');
  await expect(mistakes.locator('li:has(.verdict-wrong)')).toContainText('Rate per month');
});

test('a 0% loan works, and a payment that never clears a card says so', async ({ page }) => {
  const loan = await widget(page, 'borrowing', 'amortisation');
  await field(loan, 'principal').fill('36000');
  await field(loan, 'rate').fill('0');
  await expect(output(loan, 'payment')).toHaveText('$100.00');
  const card = await widget(page, 'borrowing', 'card');
  await field(card, 'payment').fill('50');
  await expect(card.locator('.finding')).toContainText('never clears the debt');
});

test('an inline check is marked, and offers a similar one', async ({ page }) => {
  await visit(page, '/lessons/interest-on-interest/#check-future-value');
  const check = page.locator('#check-future-value');
  await answer(check, '2020');
  await expect(feedback(check)).toHaveAttribute('data-mistake', /simple-interest/);
  await answer(check, '2020.05');
  await button(check, 'Try a similar one').click();
  await expect(check.locator('.story')).not.toContainText('2 months');
});

test('a glossary term opens in place by keyboard, and closes on Escape', async ({ page }) => {
  await page.goto('/lessons/interest-on-interest/');
  await button(page, 'principal').press('Enter');
  const definition = page.locator(':popover-open');
  await expect(definition).toContainText('The sum saved or borrowed at the start');
  await expect(definition).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await expect(definition).toHaveCount(0);
});

test('search covers lessons, examples, the glossary and the FAQ', async ({ page }) => {
  await page.goto('/flashcards/');
  await button(page, 'Search').click();
  for (const [query, address] of [
    ['doubling', '/lessons/rate-and-time/'],
    ['rainy', '/examples/500-at-6-for-2-years/'],
    ['penalty', '/glossary/#certificate-of-deposit'],
    ['instinct poor', '/faq/#why-useful'],
  ]) {
    await page.getByRole('searchbox').fill(query);
    await expect(page.locator(`dialog a[href^="${address}"]`).first()).toBeVisible();
  }
});

test('a flashcard that is not known comes round again', async ({ page }) => {
  await page.goto('/flashcards/');
  const card = page.locator('.deck details:visible');
  const count = await page.locator('.deck details').count();
  for (const choice of ['Ask me again', ...Array(count - 1).fill('I knew it')]) {
    await card.locator('summary').click();
    await button(card, choice).click();
  }
  await expect(card).toContainText('What is the compound interest formula?');
});
