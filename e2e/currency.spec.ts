import { sampleOf } from '../src/testing/draws.ts';
import { readFileSync } from 'node:fs';
import {
  answer,
  button,
  CAN_COPY,
  clipboard,
  expect,
  fromMenu,
  feedback,
  field,
  output,
  readToEnd,
  test,
  visit,
} from './fixtures.ts';
import { builtPages } from './site.ts';

test.use(CAN_COPY);

/** Text in dollars that is not marked as a quoted figure. */
const strayDollars = (page) =>
  page.evaluate(() => {
    const walker = document.createTreeWalker(document.querySelector('main'), NodeFilter.SHOW_TEXT);
    const strays = [];
    for (let node; (node = walker.nextNode());)
      if (
        /\$|\b(dollar|cent)s?\b/i.test(node.nodeValue) &&
        !node.parentElement.closest('[data-dollars], script, noscript')
      )
        strays.push(node.nodeValue);
    return strays;
  });

test('no page is left with dollars in it, but for quoted figures', async ({ page }) => {
  test.slow();
  // The examples share one widget, and the skills another, so a few of each will do.
  const isRepeat = (address, index) =>
    address.startsWith('/embed/') || (/^\/(examples|practice)\/./.test(address) && index % 5 !== 0);
  for (const address of sampleOf(
    builtPages().filter((each, index) => !isRepeat(each, index)),
    2,
  )) {
    await visit(page, `${address}?currency=GBP`);
    await readToEnd(page);
    await expect.poll(() => strayDollars(page), address).toEqual([]);
  }
});

test('a choice relabels the page as it stands, is remembered, and goes with every link', async ({ page }) => {
  await visit(page, '/practice/future-value/?principal=125000&rate=4&years=3');
  await answer(page, '140000');
  await button(page, 'Show a step').click();
  await button(page, 'Show the whole solution').click();
  await page.getByLabel('Currency').selectOption('INR');
  await expect(page.locator('.story')).toContainText('₹1,25,000');
  await expect(page.locator('.solution .formula').last()).toContainText(/1,25,000.*1,40,908\.98/);
  await expect(page.getByLabel('to the paisa')).toHaveValue('140000');
  await expect(feedback(page)).toHaveAttribute('data-mistake', 'simple-interest');
  expect(await strayDollars(page)).toEqual([]);
  await fromMenu(page, 'Copy link');
  expect(await clipboard(page)).toMatch(/&currency=INR$/);

  await visit(page, '/lessons/apr-and-apy/');
  await expect(page.locator('main')).toContainText('You owe ₹100');
  await expect(page.locator('main')).toContainText('A $15 charge to borrow $100');
  await page.getByLabel('Currency').selectOption('USD');
  await expect(page.locator('main')).toContainText('You owe $100');
});

test('a link’s currency holds for the visit, and is not remembered', async ({ page }) => {
  await visit(page, '/examples/5000-at-4-for-3-years/?currency=EUR');
  await expect(output(page, 'amount')).toHaveText('€5,636.36');
  await expect(page.locator('#source-check')).toContainText('Source B prints $5,636.64');
  await page.getByRole('link', { name: 'Calculator' }).click();
  await expect(output(page, 'amount')).toHaveText('€7,454.16');
  await visit(page, '/calculator/');
  await expect(output(page, 'amount')).toHaveText('$7,454.16');
  await visit(page, '/calculator/?currency=<b>');
  await expect(page.getByRole('alert')).toContainText('“currency” is “<b>”');
});

test('a worksheet keeps its figures and its title, and its exports follow the currency', async ({ page }) => {
  const address = `/worksheet/?skills=future-value,loan-payment&count=4&title=${encodeURIComponent('The $5 dollar quiz')}`;
  const prompts = page.locator('.sheet-problems > li > p:first-child');
  await visit(page, address);
  const inDollars = await prompts.allTextContents();
  await visit(page, `${address}&currency=GBP`);
  await expect(prompts).toHaveText(inDollars.map((prompt) => prompt.replaceAll('$', '£')));
  await expect(page.locator('.sheet h2')).toHaveText('The $5 dollar quiz');
  const save = async (name) =>
    readFileSync(
      await (await Promise.all([page.waitForEvent('download'), button(page, name).click()]))[0].path(),
      'utf8',
    );
  const questions = (await save('Moodle XML')).split('</category>')[1];
  expect([questions.includes('to the penny'), questions.includes('$')]).toEqual([true, false]);

  await visit(page, '/calculator/?kind=loan&principal=1000&rate=10&n=1&years=2&schedule=ledger&currency=GBP');
  await expect(field(page, 'principal')).toHaveValue('1000');
  expect((await save('Download CSV by year')).split('\r\n').slice(0, 2)).toEqual([
    'Year,Opening balance (GBP),Payments (GBP),Interest (GBP),Closing balance (GBP)',
    '1,1000.00,576.19,100.00,523.81',
  ]);
});
