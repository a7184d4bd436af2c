import {
  answer,
  button,
  expect,
  fromMenu,
  expectAccessible,
  expectNoSidewaysScroll,
  feedback,
  field,
  output,
  readToEnd,
  test,
  visit,
} from './fixtures.ts';
import { DECISION_PAGES, builtPages } from './site.ts';

const CAR = '/examples/5000-at-4-for-3-years/';
const PROBLEM = '/practice/future-value/?principal=5000&rate=4&years=3';
const A_SAMPLE = ['/', '/lessons/time-and-frequency/', CAR, PROBLEM, '/calculator/'];

const answering = (typed) => async (page) => {
  await answer(page, typed);
  await expect(feedback(page)).not.toBeEmpty();
  await button(page, typed === '5636.36' ? 'Show the whole solution' : 'Show a step').click();
};

const STATES = {
  'a field in error': [`${CAR}?rate=lots&n=500`],
  'a marked step': [`${CAR}#step-2`],
  'a wrong answer': [PROBLEM, answering('5050.17')],
  'a close answer': [PROBLEM, answering('5629.62')],
  'a right answer': [PROBLEM, answering('5636.36')],
  'an unreadable answer': [PROBLEM, answering('abc')],
  'a step filled in wrongly': [`${CAR}?mode=steps`, (page) => answer(page.locator('#step-1'), '4')],
  'the projector': [`${CAR}?mode=present#step-5`],
  'the share dialog': [CAR, (page) => fromMenu(page, 'QR code and embed…').then(() => page.locator('.qr').waitFor())],
  'an open definition': ['/lessons/the-formula/', (page) => button(page, 'exponent').click()],
  'a checked answer': ['/check/?principal=5000&rate=4&years=3&answer=5600'],
  'marked working': [
    `/check/?principal=5000&rate=4&years=3&working=${encodeURIComponent('n = 12\n.04/12 = .0033\nhm\nA = 5000(1+0.05/12)^30\n= 5664.27')}`,
    (page) => page.locator('.marked-lines math').first().waitFor(),
  ],
  'steps opened by a dead end': [PROBLEM, (page) => answer(page, '5700')],
  'remembered slips': [PROBLEM, (page) => answer(page, '5050.17').then(() => visit(page, '/practice/'))],
  'the whole calculator': [
    '/calculator/?solve=rate&deposit=20&n2=4&schedule=ledger',
    (page) => page.getByText('Add a detail').first().click(),
  ],
  'changes along the way': [
    '/calculator/?principal=900&rate=4&years=9&after1=2&after1-add=-50&after1-n=4&currency=KES',
  ],
  'a loan’s schedule': ['/calculator/?kind=loan&schedule=ledger&currency=INR'],
  'a problem of the teacher’s own': ['/teachers/?kind=payout'],
  'an answer key': ['/worksheet/?skills=future-value,compare-offers,find-the-error&count=3&key=1'],
  'search results': [
    '/faq/',
    async (page) => {
      await button(page, 'Search').click();
      await page.getByRole('searchbox').fill('APY');
      await page.locator('dialog li').first().waitFor();
    },
  ],
};

for (const [name, [address, act]] of Object.entries(STATES)) {
  test(`${name} is accessible at 320 px`, async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await visit(page, address);
    await act?.(page);
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  });
}

const SETTINGS = {
  'a laptop': { viewport: { width: 1280, height: 800 } },
  'a laptop at 200% zoom': { viewport: { width: 640, height: 400 }, deviceScaleFactor: 2 },
  'forced colours and reduced motion': { contextOptions: { forcedColors: 'active', reducedMotion: 'reduce' } },
};

for (const [name, settings] of Object.entries(SETTINGS)) {
  test.describe(name, () => {
    test.use(settings);
    for (const address of A_SAMPLE) {
      test(`${address} is accessible and still`, async ({ page }) => {
        await visit(page, address);
        await readToEnd(page);
        await expectNoSidewaysScroll(page);
        await expectAccessible(page, ['light']);
        expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
      });
    }
  });
}

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('every lesson and example shows its working and results', async ({ page }) => {
    test.slow();
    for (const address of builtPages().filter((each) => /^\/(lessons|examples)\/./.test(each))) {
      // The first lesson comes before the formula, and works in a table.
      if (address === '/lessons/interest-on-interest/') continue;
      await page.goto(address);
      await expect(page.locator('output').last(), address).toHaveText(/\d/);
      if (address.includes('lessons') || DECISION_PAGES.includes(address))
        await page.locator('details').evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
      await expect(page.locator('.steps:not(.example-fold *) math, .decision td').last(), address).toBeVisible();
      if (address.includes('examples')) await expect(page.locator('.drawing').first(), address).toBeVisible();
    }
  });

  test('a link with values says that they are not in use, and a problem offers its solution', async ({ page }) => {
    await page.goto(`${CAR}?rate=9`);
    await expect(page.locator('noscript .notice')).toBeVisible();
    await expect(output(page, 'amount')).toBeVisible();
    await page.goto('/lessons/interest-on-interest/');
    await expect(field(page, 'answer').first()).toBeHidden();
    await page.locator('#check-future-value summary').click();
    await expect(page.locator('#check-future-value details p')).toContainText('It is $2,020.05.');
  });
});
