import { answer, button, expect, feedback, field, hold, output, test, visit } from './fixtures.ts';

const PROBLEM = '/practice/future-value/?principal=5000&rate=4&years=3';
const CAR = '/examples/5000-at-4-for-3-years/';

for (const address of ['/check/', '/practice/future-value/']) {
  test(`${address} marks one answer after another when compounding is continuous`, async ({ page }) => {
    await visit(page, `${address}?principal=4000&rate=6&n=continuous&years=5`);
    for (const [typed, words] of [
      ['21236.73', 'Exponent keyed without brackets'],
      ['4000', 'No interest at all'],
      ['4100', 'too low'],
      ['5200', 'Simple interest instead of compound'],
      ['5399.44', 'Correct'],
    ]) {
      await answer(page, typed);
      await expect(feedback(page)).toContainText(words);
    }
  });
}

test('feedback on simple interest shows the learner’s own line, and no letters that it does not equal', async ({
  page,
}) => {
  await visit(page, '/practice/future-value/?principal=2000&rate=6&months=2');
  await answer(page, '2020');
  await expect(page.locator('.contrast dd .formula').first()).toHaveText('1+0.06×212=1.01');
});

test('a verdict goes when the answer changes, in a problem, a choice and a step', async ({ page }) => {
  await visit(page, PROBLEM);
  await answer(page, '5636.36');
  await expect(feedback(page)).toHaveAttribute('data-verdict', 'correct');
  await page.keyboard.type('9');
  await expect(feedback(page)).toBeEmpty();

  await visit(page, '/practice/compare-offers/?rate=5&n=365&rate2=5.1&n2=1');
  await page.getByRole('radio', { name: 'Offer A' }).check();
  await button(page, 'Check').click();
  await expect(feedback(page)).toHaveAttribute('data-verdict', 'correct');
  await page.getByRole('radio', { name: 'Offer B' }).check();
  await expect(feedback(page)).toBeEmpty();

  await visit(page, `${CAR}?mode=steps`);
  await answer(page.locator('#step-1'), '0.04');
  await expect(page.locator('#step-1')).toContainText('Correct');
  await page.keyboard.type('9');
  await expect(page.locator('#step-1')).not.toContainText('Correct');
});

test('one problem answered three times counts once, and says so', async ({ page }) => {
  for (let visits = 0; visits < 3; visits++) {
    await visit(page, PROBLEM);
    await answer(page, '5636.36');
    await expect(page.locator('.run')).toContainText('1 of 3');
  }
  await expect(page.locator('.run')).toContainText('does not count again');
});

test('a problem whose solution was seen does not count after a reload', async ({ page }) => {
  await visit(page, PROBLEM);
  await button(page, 'Show a step').click();
  await visit(page, `${PROBLEM}&story=cd`);
  await answer(page, '5636.36');
  await expect(page.locator('.run')).toContainText(/0 of 3.*does not count again/);
});

test('fill-in entries and their marks survive a change of tab and a reload', async ({ page }) => {
  await visit(page, `${CAR}?mode=steps`);
  await answer(page.locator('#step-1'), '0.04');
  await field(page.locator('#step-2'), 'answer').fill('0.04/1');
  await button(page, 'Show it worked').click();
  await button(page, 'Try it yourself').click();
  await visit(page, page.url());
  await expect(page.locator('#step-1')).toContainText('Correct');
  await expect(field(page.locator('#step-2'), 'answer')).toHaveValue('0.04/1');
});

test('Enter pressed before a check has woken is honoured', async ({ page }) => {
  const release = await hold(page, '**/*.js');
  await page.goto('/practice/source-d/', { waitUntil: 'commit' });
  await field(page.locator('#problem-1'), 'answer').fill('563.58');
  await page.keyboard.press('Enter');
  await expect(page.locator('.button[aria-busy=true]')).toHaveText('Check');
  await field(page.locator('#problem-2'), 'answer').fill('1');
  release();
  await expect(feedback(page.locator('#problem-1'))).toHaveAttribute('data-verdict', 'correct');
  await expect(feedback(page.locator('#problem-2'))).toBeEmpty();
});

test('the key on screen numbers its steps 1, 2, 3', async ({ page }) => {
  await visit(page, '/worksheet/?skills=future-value&count=1&key=1');
  await page.locator('.sheet-key .steps').scrollIntoViewIfNeeded();
  // A counter's value is not in the DOM, but the browser's own snapshot of the layout has it.
  const session = await page.context().newCDPSession(page);
  await expect(async () => {
    const { documents, strings } = await session.send('DOMSnapshot.captureSnapshot', { computedStyles: [] });
    const { nodes, layout } = documents[0];
    const drawn = layout.text.filter(
      (text, at) => text >= 0 && strings[nodes.nodeName[layout.nodeIndex[at]]] === '::before',
    );
    expect(drawn.map((text) => strings[text]).join('')).toContain('123456');
  }).toPass();
});

for (const [name, address, act, recovered] of [
  ['marking', PROBLEM, (page) => answer(page, '5050.17'), (page) => expect(feedback(page)).toContainText('Years used')],
  [
    'the calculator',
    '/calculator/',
    (page, again) => field(page, 'years').fill(again ? '3' : '4'),
    (page) => expect(output(page, 'amount')).toHaveText('$5,636.36'),
  ],
]) {
  test(`if ${name} throws, it says so, keeps what was typed and goes on working`, async ({ page }) => {
    await visit(page, address);
    await page.evaluate(() => {
      const { set } = Map.prototype;
      window.mend = () => (Map.prototype.set = set);
      Map.prototype.set = function (key, value) {
        if (key === 'growthFactor') throw new Error('A fault put here by the test');
        return set.call(this, key, value);
      };
    });
    await act(page);
    await expect(page.locator('main')).toContainText('Something went wrong on our side');
    await expect(page.locator('input:focus')).toHaveValue(/^(5050\.17|4)$/);
    await page.evaluate(() => window.mend());
    await act(page, true);
    await recovered(page);
  });
}
