import { answer, button, expect, feedback, field, output, readToEnd, test, visit } from './fixtures.ts';
import { builtPages } from './site.ts';

async function widget(page, lesson, name) {
  await visit(page, `/lessons/${lesson}/#try-${name}`);
  return page.locator(`#try-${name}`);
}

for (const address of builtPages().filter((page) => /^\/lessons\/./.test(page))) {
  test(`${address} has a picture before any click, checks and practice, and no field can break it`, async ({
    page,
  }) => {
    await visit(page, address);
    await readToEnd(page);
    await expect(page.locator('[id^=try-] figure').first()).toBeVisible();
    await expect(page.locator('[data-lesson-end] a[href^="/practice/"]').first()).toBeVisible();
    expect([2, 3]).toContain(await page.locator('.panel[id^=check-]').count());
    for (const panel of await page.locator('main .panel').all())
      expect(
        await panel.locator('a, button, input, select, textarea, summary').filter({ visible: true }).count(),
      ).toBeLessThanOrEqual(16);
    const inputs = await page.locator('[id^=try-] input[type=text]').all();
    expect(inputs.length).toBeGreaterThan(0);
    for (const input of inputs) {
      const opening = await input.inputValue();
      for (const text of ['', '0', '-5', '0.001', '5000', opening]) {
        await input.fill(text);
        expect(
          (await page.locator('[id^=try-]').evaluateAll((all) => all.map((each) => each.outerHTML))).join(),
        ).not.toMatch(/NaN|Infinity|undefined|on our side/);
      }
    }
  });
}

test('the balance is shown only after a guess', async ({ page }) => {
  const guess = await widget(page, 'interest-on-interest', 'guess');
  await field(guess, 'guess').fill('2,800');
  await expect(guess.locator('.chart-dot')).toBeVisible();
  await expect(guess).not.toContainText('6,022');
  await page.keyboard.press('Enter');
  await expect(guess).toContainText('You were $3,222.58 too low');
  await expect(guess.locator('.chart-readout')).toContainText('$6,022.58');
});

test('the highest quoted rate loses', async ({ page }) => {
  const offers = await widget(page, 'effective-annual-rate', 'rank-offers');
  await button(offers, 'Offer A').click();
  await expect(offers.locator('tbody th')).toHaveText(['B', 'C', 'A']);
});

test('a slider announces its unit and moves its field', async ({ page }) => {
  const fee = await widget(page, 'apr-and-apy', 'fee');
  await field(fee, 'fee').fill('0');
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
  const card = await widget(page, 'cost-of-credit', 'card');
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
  await expect(check.locator('.story')).not.toContainText('$2,000');
  await expect(check.locator('.story')).toContainText('2 months');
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

test('lesson 1 uses no formula, in its hints and feedback either', async ({ page }) => {
  await visit(page, '/lessons/interest-on-interest/');
  await readToEnd(page);
  const check = page.locator('#check-future-value');
  await answer(check, '2247.20');
  await button(check, 'Show a step').click();
  for (let step = 0; step < 5; step++) await button(check, 'Show its answer').click();
  await expect(check).toContainText('It is $2,020.05.');
  await expect(page.locator('main').locator('math')).toHaveCount(0);
  await expect(page.locator('main')).not.toContainText(/exponent|growth factor/i, { useInnerText: true });
});

test('a guess is made by a tap, and only then answered', async ({ page }) => {
  await page.goto('/lessons/interest-on-interest/');
  await expect(page.getByText('So you have $121')).toBeHidden();
  await page.getByRole('radio', { name: '$120' }).check();
  await expect(page.getByText('Not quite.')).toBeVisible();
  await expect(page.getByText('So you have $121')).toBeVisible();
});

test('the pictures move with their numbers', async ({ page }) => {
  const blocks = await widget(page, 'interest-on-interest', 'blocks');
  await expect(blocks).not.toContainText('121');
  for (let year = 0; year < 3; year++) await button(blocks, 'Add a year').press('Enter');
  await expect(blocks.getByRole('img')).toHaveAccessibleName(/Year 3: \$133\.10$/);

  const builder = await widget(page, 'the-formula', 'build');
  await button(builder, '× 1.005').click();
  await expect(builder.locator('sup')).toHaveText('3');
  await expect(builder).toContainText('$1,015.08');

  const boxes = await widget(page, 'step-by-step', 'inside-out');
  for (let step = 0; step < 6; step++) await button(boxes, 'Work out the lit part').click();
  await expect(boxes.locator('.drawn-maths').last()).toHaveText('$2,540.98');

  const timeline = await widget(page, 'present-value', 'move-money');
  await field(timeline, 'rate').fill('4');
  await timeline.getByRole('slider', { name: 'Move it' }).press('Home');
  await expect(timeline).toContainText('$4,095.02 today');
  await timeline.getByRole('slider', { name: 'Move it' }).press('End');
  await expect(timeline).toContainText('$6,104.98 in year 10');
});

test('a lesson’s example leaves its last steps, and keeps the answer back', async ({ page }) => {
  await visit(page, '/lessons/time-and-frequency/#example-10000-at-6-for-10-years');
  const example = page.locator('#example-10000-at-6-for-10-years');
  await expect(example).not.toContainText('18,193', { useInnerText: true });
  await field(example, 'step').first().fill('18193.97');
  await page.keyboard.press('Enter');
  await expect(example.locator('.feedback')).toContainText('Correct.');
  await button(example, 'Show it all worked').click();
  await expect(output(example, 'interest')).toHaveText('$8,193.97');
});

test('an old link to a mistake opens it in the catalogue', async ({ page }) => {
  await page.goto('/lessons/common-mistakes/#interest-only');
  await expect(page.locator('#interest-only p').first()).toBeInViewport();
});

test('a phone’s first screen has the sentence, its answer and the picture to drag', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await visit(page, '/');
  for (const part of ['.story', 'output[name=amount]', '.handle', '.column-shapes'])
    await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
  await expect(page.locator('main')).not.toContainText('6,022');
  await visit(page, '/practice/find-rate/');
  await visit(page, '/');
  await expect(page.getByRole('link', { name: /^Continue/ })).toHaveAttribute('href', /\/practice\/find-rate\/$/);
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
