import { onPhone, rowsFor, timeChange, timeTyping } from './phone.ts';

const KEYSTROKES = 100;

export async function typing(browser, site) {
  const times = await onPhone(browser, `${site}examples/5000-at-4-for-3-years/?rate=4.2`, (page) =>
    timeTyping(page, page.locator('input[name=rate]'), 'output[name=amount]', KEYSTROKES),
  );
  return rowsFor('Keystroke to working', times).map((row) => ({ ...row, timesAsFast: 1 }));
}

const ANSWERS = {
  'future-value/?principal=5000&rate=4&years=3': ['5050.17', '20519.66', '5629.62', '4242', '5636.36'],
  'find-time/?principal=1000&amount=2000&rate=6': ['16.67', '11.90', '139', '12.5', '11.58'],
  'regular-deposits/?deposit=250&rate=3.75&years=30': ['90000', '1', '7847.79', '150000', '166000'],
  'loan-payment/?principal=28500&rate=3.99&years=5': ['475', '94.76', '569.76', '500', '524.74'],
};

export async function marking(browser, site) {
  const times = [];
  for (const [problem, answers] of Object.entries(ANSWERS)) {
    await onPhone(browser, `${site}practice/${problem}`, async (page) => {
      for (const typed of answers) {
        await page.locator('[name=answer]').clear();
        await page.keyboard.type(typed, { delay: 120 });
        times.push(await timeChange(page, '[data-verdict]', () => page.keyboard.press('Enter')));
      }
    });
  }
  return rowsFor('Enter to feedback', times, 100);
}

const WORKING = [
  'P = 5000, r = 0.04, n = 12',
  'r/n = 0.04/12 = 0.003333',
  'A = P(1 + r/n)^30',
  '= 5000(1.104987)',
  '= 5524.94',
];

export async function markingWorking(browser, site) {
  const times = [];
  await onPhone(browser, `${site}check/?principal=5000&rate=4&years=3`, async (page) => {
    for (const line of WORKING) {
      await page.locator('[name=working]').pressSequentially(`${line}\n`, { delay: 60 });
      times.push(await timeChange(page, '[data-verdict]', () => page.keyboard.press('Control+Enter')));
    }
  });
  return rowsFor('Enter to marked working', times, 150);
}

/** The calculator's answer, here and in the release that it may be measured against. */
const ANSWER = '.answer-line, .outcome';

export async function century(browser, site) {
  const rows = [];
  for (const [name, schedule] of [
    ['as it opens', ''],
    ['with the ledger open', '&schedule=ledger'],
  ]) {
    const address = `${site}calculator/?principal=5000&rate=4.2&n=365&years=100&deposit=5${schedule}`;
    const times = await onPhone(browser, address, (page) =>
      timeTyping(page, page.locator('input[name=rate]'), ANSWER, 40),
    );
    rows.push(...rowsFor(`Change to 100 years daily, ${name}`, times, 50));
  }
  return rows;
}
