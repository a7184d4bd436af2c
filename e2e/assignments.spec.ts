import { readFileSync } from 'node:fs';
import {
  addOwn,
  answer,
  button,
  enterName,
  expect,
  fromMenu,
  expectAccessible,
  expectNoSidewaysScroll,
  feedback,
  field,
  handIn,
  output,
  test,
  visit,
} from './fixtures.ts';
import { ROOT } from './site.ts';

const TWO = '/assignment/?p1=principal:5000,rate:4,years:3&p2=skill:simple-interest,principal:900,rate:4,months:9';
const problem = (page, number) => page.locator(`#problem-${number}`);

test('three students on one computer reach the teacher’s table, slips and CSV', async ({ page }) => {
  await visit(page, TWO);
  const students = [
    ['Student one', ['5636.36'], ['27']],
    ['طالب ٢', ['5050.17', '5636.36'], ['324']],
    ['=<b>三</b>', ['5050.17'], []],
  ];
  const links = [];
  for (const [name, ...answers] of students) {
    await enterName(page, name);
    await expect(field(problem(page, 1), 'answer')).toHaveValue('');
    for (const [place, tries] of answers.entries())
      for (const typed of tries) await answer(problem(page, place + 1), typed);
    if (answers[1].length === 0) await button(problem(page, 2), 'Show a step').click();
    links.push(await handIn(page));
    if (links.length === 1) await expectAccessible(page, ['light']);
    await button(page, 'Clear the screen for the next student').click();
  }
  await enterName(page, 'student ONE');
  await expect(field(problem(page, 2), 'answer')).toHaveValue('27');

  await addOwn(page, links[0]);
  await field(page, 'hand-ins').fill(`Hi!\n> ${links[1]}.\n${links[0]}, ${links[2]}\n${links[1].slice(0, -20)}`);
  await expect(page.getByRole('alert')).toContainText(/طالب ٢.* was cut short/);
  await page.reload();
  const row = (name) => page.getByRole('row').filter({ hasText: name }).getByRole('cell');
  await expect(row('Student one')).toHaveText(['2/2', '2', '0', '✓', '✓']);
  await expect(row('طالب ٢')).toHaveText(['1/2', '0', '0', '↻', '✗']);
  await expect(row('=<b>三</b>')).toHaveText(['0/2', '0', '1', '✗', '–h']);
  await expect(page.locator('[data-slip]').first()).toContainText(/Years used as the exponent.*2 students/);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);

  await button(page, 'طالب ٢').click();
  await expect(page.getByRole('dialog')).toContainText('First try: 5050.17');
  await page.keyboard.press('Escape');

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download CSV').click()]);
  expect(
    readFileSync(await download.path(), 'utf8')
      .trim()
      .split('\r\n')
      .sort(),
  ).toEqual([
    `"'=<b>三</b>",1,1,0,2,0,1,0,0,"5050.17",""`,
    '"Student one",1,1,2,2,2,0,1,1,"5636.36","27"',
    '"طالب ٢",1,1,1,2,0,0,1,0,"5636.36","324"',
    'Name,Hand-in,Counts,Score,Out of,Right first time,Hints,Problem 1,Problem 2,Answer 1,Answer 2',
  ]);

  await page.getByRole('link', { name: 'Reteach it' }).first().click();
  for (let beat = 0; beat < 6; beat++) await page.locator('.presentation .primary').click();
  await expect(page.locator('#step-3')).toContainText('A common slip: Years used as the exponent.');

  await visit(page, '/results/');
  page.on('dialog', (dialog) => dialog.accept());
  await button(page, 'Clear all results').click();
  await page.reload();
  await expect(page.getByRole('table')).toHaveCount(0);
});

test('work survives a reload, a second tab, a corrected name and a lost connection', async ({ page, context }) => {
  await visit(page, TWO);
  await enterName(page, 'Studnet');
  await field(problem(page, 1), 'answer').fill('5636');
  await enterName(page, 'Student');
  await page.getByRole('button', { name: 'I was only correcting my name' }).click();
  await page.reload();
  await expect(field(problem(page, 1), 'answer')).toHaveValue('5636');

  const second = await context.newPage();
  await visit(second, TWO);
  await expect(field(second, 'answer')).toHaveCount(0);
  await enterName(second, 'Student');
  await answer(problem(second, 2), '27');
  await expect(field(problem(page, 2), 'answer')).toHaveValue('27');

  await context.setOffline(true);
  await answer(problem(page, 1), '5636.36');
  await expect(feedback(problem(page, 1))).toHaveAttribute('data-verdict', 'correct');
  expect(await handIn(page)).toMatch(/\/results\/#h2\./);
  await expect(page.locator('.qr')).toBeVisible();
  await field(problem(page, 2), 'answer').fill('28');
  await expect(output(page, 'hand-in')).toHaveCount(0);
});

test('blocked storage is announced before the work begins, and it can still be handed in', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, {
        get() {
          throw new Error('blocked');
        },
      });
  });
  await visit(page, TWO);
  await expect(page.getByRole('alert')).toContainText('not letting the site save');
  await enterName(page, 'Student');
  await answer(problem(page, 2), '27');
  await visit(page, await handIn(page));
  await expect(page.getByRole('cell', { name: '1/2' })).toBeVisible();
});

test('an answer that could not be read is pointed out to the student, and told from a wrong one', async ({ page }) => {
  await visit(page, TWO);
  await enterName(page, 'Student');
  await answer(problem(page, 1), '5000');
  await answer(problem(page, 2), 'I got $27');
  await expect(feedback(problem(page, 2))).toContainText('“got” is not a number');
  await expect(page.getByRole('region', { name: 'Handing in' })).toContainText('would score nothing: problem 2.');
  await field(problem(page, 2), 'answer').fill('twenty-seven');
  await expect(page.getByRole('region', { name: 'Handing in' })).toContainText('would score nothing');
  await addOwn(page, await handIn(page));
  const row = page.getByRole('row').filter({ hasText: 'Student' }).last();
  await expect(row.getByRole('cell')).toHaveText(['0/2', '0', '0', '✗', '?']);
  await expect(row.getByRole('img', { name: 'Not readable' })).toBeVisible();
});

test('a teacher picks problems, words one, and holds feedback back', async ({ page }) => {
  for (const address of [
    '/examples/car-loan/?rate=0&principal=6000',
    '/practice/compare-offers/?rate=5&n=1&rate2=5&n2=12',
    '/calculator/?kind=depreciation&principal=1000&rate=10&n=1&years=2',
  ]) {
    await visit(page, address);
    await fromMenu(page, 'Add to assignment');
  }
  await page.getByRole('link', { name: 'Open the assignment' }).click();
  await page.getByText('Tell it in your own words').last().click();
  await field(page, 'words').last().fill('A <i>bike</i> costs {principal} and loses {rate} a year. After {term}?');
  await field(page, 'feedback').selectOption('after');
  await expect(output(page, 'assignment')).toContainText('feedback=after');
  const link = await output(page, 'assignment').textContent();

  await page.getByRole('link', { name: 'Open it as a worked example' }).last().click();
  await expect(page.locator('.story')).toHaveText('A <i>bike</i> costs $1,000 and loses 10% a year. After 2 years?');
  await expect(page.getByText('This wording came with the link')).toBeVisible();
  await field(page, 'years').fill('1');
  await expect(page).toHaveURL(/years=1.*words=A/);
  await page.reload();
  await expect(output(page, 'amount')).toHaveText('$900.00');

  await visit(page, link);
  await expect(page.getByText('wording came with the link')).toBeVisible();
  await enterName(page, 'Student');
  await answer(problem(page, 1), '100');
  await problem(page, 2).getByRole('radio').last().check();
  await answer(problem(page, 3), '800');
  await expect(feedback(problem(page, 3))).toHaveText('Saved.');
  await page.reload();
  await expect(problem(page, 2).getByRole('radio').last()).toBeChecked();
  await handIn(page);
  await expect(feedback(problem(page, 1))).toHaveAttribute('data-verdict', 'correct');
  await expect(feedback(problem(page, 3))).toHaveAttribute('data-verdict', 'wrong');
});

test('an example is marked on what its story asks', async ({ page }) => {
  await visit(page, '/assignment/?p1=example:one-month-on-a-card&p2=example:savings-after-inflation');
  await enterName(page, 'Student');
  for (const [place, typed] of ['19.92', '12305.90'].entries()) {
    await answer(problem(page, place + 1), typed);
    await expect(feedback(problem(page, place + 1))).toHaveAttribute('data-verdict', 'correct');
  }
});

test('released assignments from examples, and what was stored, still open', async ({ page }) => {
  const { stored, fromExamples } = JSON.parse(readFileSync(`${ROOT}src/testing/assignments-v1.json`, 'utf8'));
  await page.addInitScript(
    (items) => Object.entries(items).forEach(([key, value]) => localStorage.setItem(key, JSON.stringify(value))),
    stored,
  );
  await visit(page, `/assignment/${fromExamples.query}`);
  await enterName(page, 'Student one');
  await expect(field(problem(page, 1), 'answer')).toHaveValue(fromExamples.answer);
  await expect(feedback(problem(page, 1))).toHaveAttribute('data-verdict', 'correct');
  await visit(page, '/results/');
  await expect(button(page, 'Student one')).toBeVisible();
  await visit(page, '/homework/?from=picked');
  await expect(page.locator('.picked .story')).toHaveText('Save $900.');
});

test('work, hand-ins and class lists open as they are stored today', async ({ page }) => {
  const { stored, mixed } = JSON.parse(readFileSync(`${ROOT}src/testing/assignments-v3.json`, 'utf8'));
  await page.addInitScript(
    (items) => Object.entries(items).forEach(([key, value]) => localStorage.setItem(key, JSON.stringify(value))),
    stored,
  );
  await visit(page, `/assignment/${mixed.query}`);
  await enterName(page, 'Student one');
  await expect(field(problem(page, 1), 'step')).toHaveValue('0.05');
  await visit(page, '/results/');
  await expect(page.locator('.class-table tbody th')).toHaveText(['Student one (1)', 'Student one (2)']);
  await expect(page.locator('.class-report')).toContainText('Missing (1): Student two');
});
