import {
  answer,
  button,
  CAN_COPY,
  clipboard,
  expect,
  fromMenu,
  feedback,
  field,
  hold,
  output,
  test,
  visit,
} from './fixtures.ts';

const CAR = '/examples/5000-at-4-for-3-years/';
test.use(CAN_COPY);

test('editing an example gives the right cent, in the maths that is seen and the maths that is heard', async ({
  page,
}) => {
  await visit(page, CAR);
  await field(page, 'principal').fill('1,506');
  await field(page, 'rate').fill('1%');
  await field(page, 'years').fill('1');
  await page.getByLabel('Term counted in').selectOption('months');
  await expect(output(page, 'amount')).toHaveText('$1,507.26');
  await expect(page.locator('#step-6 .formula')).toContainText(/1,506.*1,507\.26/);
  await expect(page).toHaveURL(`${CAR}?principal=1506&rate=1&months=1`);

  await button(page, 'Reset').click();
  await expect(output(page, 'amount')).toHaveText('$5,636.36');
  await expect(page).toHaveURL(CAR);
});

test('a formula that starts to scroll, when its font arrives or its figures grow, can be reached by keyboard', async ({
  page,
}) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await visit(page, '/examples/nominal-rate-from-apy/');
  const scrolling = () =>
    page
      .locator('.formula')
      .evaluateAll((all) => all.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.tabIndex));
  // A wider face stands in for the late font.
  await page.addStyleTag({ content: 'mn { letter-spacing: 2em }' });
  await expect.poll(async () => [...new Set(await scrolling())]).toEqual([0]);
});

test('the source check leads with the correct value, and steps aside once the givens change', async ({ page }) => {
  await visit(page, CAR);
  const check = page.locator('#source-check');
  await expect(page.locator('.source-line')).toContainText('ends $0.28 too high');
  await page.locator('.source-line').getByRole('link', { name: 'step 5' }).click();
  await expect(page.locator('#step-5:target .printed-note')).toHaveText('The article slips here, to 1.127327.');
  await expect(page.locator('#step-5 mark')).toHaveText('327');
  await expect(check).toContainText(
    'The correct amount is $5,636.36. Source B prints $5,636.64, which is $0.28 too high.',
  );
  await expect(check.locator('[data-audit=wrong]')).toContainText('Growth factor');
  await field(page, 'principal').fill('5.000,00');
  await expect(check).toBeVisible();
  await field(page, 'rate').fill('4.5');
  await expect(check).toBeHidden();
  await expect(page.locator('.printed-note')).toHaveCount(0);
});

test('the sources page shows all 45 figures, 17 of them disagreeing', async ({ page }) => {
  await page.goto('/sources/');
  await expect(page.locator('[data-audit]')).toHaveCount(45);
  await expect(page.locator('[data-audit]:not([data-audit=agrees])')).toHaveCount(17);
  await expect(page.locator('main')).toContainText('the result is $33,102.04, or 1.82 times as much');
});

for (const [typed, message] of [
  ['', 'Enter a number'],
  ['-', 'Finish'],
  ['4,', 'Finish'],
  ['four', 'not a number'],
  ['20000', '10,000%'],
]) {
  test(`a rate of "${typed}" is kept, explained, and dims the last result`, async ({ page }) => {
    await visit(page, CAR);
    await field(page, 'rate').fill(typed);
    await expect(field(page, 'rate')).toHaveValue(typed);
    await expect(field(page, 'rate')).toHaveAccessibleDescription(new RegExp(message));
    await expect(output(page.locator('[data-stale]'), 'amount')).toHaveText('$5,636.36');
    await expect(page.locator('main')).not.toContainText('NaN');
  });
}

test('a damaged link names the value, as text, and keeps it in the address', async ({ page }) => {
  await visit(page, `${CAR}?rate=<b>4</b>&utm_source=x`);
  await expect(page.getByRole('alert')).toContainText('“rate” is “<b>4</b>”');
  await expect(output(page, 'amount')).toHaveText('—');
  await expect(page.locator('.example')).not.toContainText('5,636');
  await field(page, 'rate').fill('4');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a link with values never shows the default figures, then scrolls to its step and marks it', async ({ page }) => {
  const release = await hold(page, '**/*.js');
  await page.goto(`${CAR}?principal=1000&rate=6&years=5#step-6`, { waitUntil: 'commit' });
  await expect(page.locator('h1')).toBeVisible();
  await expect(output(page, 'amount')).toHaveText('$5,636.36');
  await expect(output(page, 'amount')).toBeHidden();
  release();
  await expect(output(page, 'amount')).toBeVisible();
  await expect(output(page, 'amount')).toHaveText('$1,348.85');
  await expect(page.locator('#step-6:target')).toBeInViewport();
});

test('one click copies the example as it stands, or a step of it, from a lesson too', async ({ page, baseURL }) => {
  await visit(page, '/lessons/step-by-step/#example-5000-at-4-for-3-years');
  const example = page.locator('#example-5000-at-4-for-3-years');
  await field(example, 'rate').fill('4,5');
  await fromMenu(example, 'Copy link');
  expect(await clipboard(page)).toBe(new URL(`${CAR}?rate=4.5`, baseURL).href);
  await visit(page, await clipboard(page));
  await fromMenu(page, 'Copy link to step 3');
  expect(await clipboard(page)).toBe(new URL(`${CAR}?rate=4.5#step-3`, baseURL).href);
});

test('a refused clipboard leaves the link selected for copying by hand', async ({ page }) => {
  await page.addInitScript(() => (navigator.clipboard.writeText = () => Promise.reject(new Error('refused'))));
  await visit(page, `${CAR}?years=7`);
  await fromMenu(page, 'Copy link');
  await expect(page.getByLabel('Copy this by hand')).toBeFocused();
  await expect(page.getByLabel('Copy this by hand')).toHaveValue(/\?years=7$/);
});

test('what is typed before a widget wakes is kept and used', async ({ page }) => {
  const release = await hold(page, '**/*.js');
  await page.goto(CAR, { waitUntil: 'commit' });
  await field(page, 'years').fill('10');
  release();
  await expect(output(page, 'amount')).toHaveText('$7,454.16');
  await expect(field(page, 'years')).toBeFocused();
});

test('filling in the steps carries one slip forward', async ({ page }) => {
  await visit(page, '/examples/5000-at-4-for-5-years/?years=3&mode=steps');
  await expect(page.locator('main')).not.toContainText('5,636', { useInnerText: true });
  const entries = [
    ['0.04', 'correct'],
    ['0.04/12', 'correct'],
    ['3', 'wrong'],
    ['1.00333333', 'correct'],
    ['1.010033', 'correct'],
    ['5050.17', 'correct'],
    ['50.17', 'correct'],
  ];
  for (const [index, [typed, verdict]] of entries.entries()) {
    await field(page, 'answer').nth(index).fill(typed);
    await page.keyboard.press('Enter');
    await expect(feedback(page)).toHaveAttribute('data-verdict', verdict);
  }
  await expect(page.locator('#step-3')).toContainText('Years used as the exponent');
  await expect(page.locator('main')).toContainText('You have one step to mend.');
});

test('a link says how many steps are left, and their pictures give nothing away', async ({ page }) => {
  await visit(page, '/examples/car-loan/?leave=2');
  await expect(field(page, 'answer')).toHaveCount(2);
  await expect(page.locator('.drawing')).toHaveCount(3);
  await expect(page.locator('main')).not.toContainText(/374\.23|1\.4824/, { useInnerText: true });
  await page.getByRole('link', { name: 'step 5' }).click();
  await expect(field(page, 'answer').first()).toBeInViewport();
  await expect(field(page, 'leave')).toBeHidden();
  await page.getByText('Share or teach').click();
  await field(page, 'leave').selectOption('0');
  await expect(output(page, 'payment')).toHaveText('$374.23');
  await expect(page.locator('#step-6 .drawing')).toBeVisible();
});

test('an example ends with its own story in other figures, to answer', async ({ page }) => {
  await visit(page, CAR);
  const similar = page.locator('.similar-problem');
  await similar.scrollIntoViewIfNeeded();
  await expect(similar).toContainText('You set aside $10,000 towards a car, at 3% a year');
  // 10,000 × 1.0025^36
  await answer(similar, '10940.51');
  await expect(feedback(similar)).toHaveAttribute('data-verdict', 'correct');
  await button(similar, 'Another one').click();
  await expect(field(similar, 'answer')).toBeFocused();
  await expect(field(similar, 'answer')).toHaveValue('');
});

test('a similar problem never keeps figures that were typed into a teacher’s own words', async ({ page }) => {
  await visit(page, '/examples/your-own/?principal=777&rate=5&years=2&words=Save $777 at 5 percent for 2 years.');
  await expect(field(page.locator('.other-givens'), 'principal')).toHaveValue('777');
  await expect(page.locator('.similar-story')).toContainText('An account starts with $');
  await expect(page.locator('.similar-story')).not.toContainText('$777');
});

for (const anchor of ['#step-9', '?principal=5000#step-9', '#source-check']) {
  test(`a link to ${anchor} opens its fold`, async ({ page }) => {
    await visit(page, CAR + anchor);
    await expect(page.locator(':target > :last-child')).toBeVisible();
    await expect(page.locator(':target')).toBeInViewport();
  });
}

test('a step that does nothing is one line, and keeps its number', async ({ page }) => {
  await visit(page, `${CAR}?n=1`);
  await expect(page.locator('#step-2')).toHaveText('Nothing to work out. Rate per year: 0.04');
  await expect(page.locator('#step-6 .formula')).toContainText('5,624.32');
});

test('a story’s fields step by the arrow keys, take any frequency, and include a given that it leaves out', async ({
  page,
}) => {
  await visit(page, CAR);
  await field(page, 'principal').press('ArrowUp');
  await field(page, 'rate').press('ArrowDown');
  await field(page, 'n').selectOption('other');
  await field(page, 'n').fill('3');
  await expect(page).toHaveURL(`${CAR}?principal=5100&rate=3.9&n=3`);
  // 5,100 × 1.013^9
  await expect(output(page, 'amount')).toHaveText('$5,728.69');

  await visit(page, '/examples/a-deposit-once-a-year/');
  await field(page.locator('.other-givens'), 'per').selectOption('4');
  await expect(page.locator('.story')).toContainText('of every quarter');
});

test('with a keyboard over half of the screen, the answer stays in sight with the field', async ({ page }) => {
  await visit(page, CAR);
  await field(page, 'principal').focus();
  await page.setViewportSize({ width: 390, height: 300 });
  await page.keyboard.type('1000');
  await expect(output(page, 'amount')).toBeInViewport({ ratio: 1 });
  await expect(field(page, 'principal')).toBeInViewport({ ratio: 1 });
});

test('examples filter by topic and difficulty, through the address too', async ({ page }) => {
  await visit(page, '/examples/?topic=borrowing');
  await expect(page.getByRole('link', { name: 'A car loan' })).toBeVisible();
  await expect(page.getByRole('link', { name: 'A college fund' })).toBeHidden();
  await page.getByLabel('Difficulty').selectOption('advanced');
  await expect(page.locator('.index-group h2:visible')).toHaveText(['Borrowing']);
  await expect(page.locator('.index-group li a:visible')).toHaveText([
    'A Canadian mortgage',
    'Inside one payment',
    'A loan with a fee',
    'Overpaying a mortgage',
    'What is still owed',
  ]);
  await expect(page).toHaveURL('/examples/?topic=borrowing&difficulty=advanced');
});
