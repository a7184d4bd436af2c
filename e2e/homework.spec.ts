import {
  addOwn,
  answer,
  button,
  enterName,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  feedback,
  field,
  handIn,
  output,
  test,
  visit,
} from './fixtures.ts';

const ONE = '/assignment/?p1=principal:5000,rate:4,years:3';
const cellsOf = (page) => page.locator('.class-table tbody tr').first().getByRole('cell');

async function begin(page, address, name = 'Student') {
  await visit(page, address);
  await enterName(page, name);
}

test('a student is warned before an answer is shown, and it then scores nothing', async ({ page }) => {
  await begin(page, ONE);
  await showEveryStep(page);
  await button(page, 'Show its value').last().click();
  await expect(page.locator('#problem-1')).toContainText('will then score nothing');
  await expect(page.locator('#problem-1')).not.toContainText('5,636.36');
  await button(page, 'Show the answer').click();
  await expect(page.locator('#problem-1')).toContainText('5,636.36');
  await answer(page, '5636.36');
  await addOwn(page, await handIn(page));
  await expect(cellsOf(page).first()).toHaveText('0/1');
  await expect(cellsOf(page).last()).toHaveText('shown');
});

async function showEveryStep(page) {
  const next = page.getByRole('button', { name: /^Show (a|the next) step/ });
  await next.click();
  while (await next.count()) await next.click();
}

test('a reload keeps what is typed and shown among the steps, and no hint counts twice', async ({ page }) => {
  await begin(page, ONE);
  await button(page, 'Show a step').click();
  await field(page, 'step').fill('0.4');
  await button(page, 'Show its value').click();
  await page.reload();
  await expect(field(page, 'step')).toHaveValue('0.4');
  await button(page, 'Hide its value').click();
  await button(page, 'Show its value').click();
  await addOwn(page, await handIn(page));
  await expect(cellsOf(page).nth(2)).toHaveText('2');
});

test('the right answer in the last step replaces an earlier wrong one', async ({ page }) => {
  await begin(page, ONE);
  await answer(page, '5050.17');
  await showEveryStep(page);
  await field(page, 'step').last().fill('5636.36');
  await field(page, 'step').last().press('Enter');
  await expect(field(page, 'answer')).toHaveValue('5636.36');
  await addOwn(page, await handIn(page));
  await expect(cellsOf(page).first()).toHaveText('1/1');
  await expect(cellsOf(page).nth(1)).toHaveText('0');
});

test('with feedback held back, blanks are pointed out first, and a later answer is said not to count', async ({
  page,
}) => {
  await begin(page, `${ONE}&feedback=after`);
  await button(page, 'Hand in').click();
  await expect(page.getByText('You cannot add to it afterwards')).toBeVisible();
  await expect(output(page, 'hand-in')).toHaveCount(0);
  await button(page, 'Hand in anyway').click();
  await answer(page, '5636.36');
  await expect(page.locator('#problem-1')).toContainText('does not count');
  await expect(page.getByText('What you have changed since is not in this link')).toBeVisible();
});

test('one’s own hand-in link is a receipt, and answers seen by adding it score nothing', async ({ page }) => {
  await begin(page, ONE);
  await visit(page, await handIn(page));
  await expect(page.getByText('Opening it does not send it')).toBeVisible();
  await expect(page.locator('main')).not.toContainText('5,636.36');
  await expectAccessible(page, ['light']);
  await button(page, 'Add to results').click();
  await visit(page, ONE);
  await answer(page, '5636.36');
  await addOwn(page, await handIn(page));
  await expect(page.locator('.class-table tbody tr').nth(1).getByRole('cell').last()).toHaveText('shown');
});

test('a link that is cut says so, and one with &amp; opens whole', async ({ page }) => {
  await visit(page, '/homework/?p1=principal:5000,rate:4,years:25&p2=principal:900,rate:4,years:25');
  const link = await output(page, 'assignment').textContent();
  await visit(page, link.slice(0, -1));
  await expect(page.getByRole('alert')).toContainText('cut short');
  await page.goto(link.replaceAll('&', '&amp;'));
  await expect(page.locator('.story')).toHaveCount(2);
});

test('a refused Share is reported, and a link too long for an email is copied instead', async ({ page }) => {
  await page.addInitScript(() => {
    navigator.share = () => Promise.reject(new DOMException('', 'NotAllowedError'));
  });
  const words = (from) =>
    Array.from({ length: 60 }, (_, index) =>
      Math.sin(from + index)
        .toString(36)
        .slice(-8),
    ).join('+');
  const problems = [1, 2, 3, 4, 5].map((n) => `p${n}=principal:${n}00,rate:4,years:3&words${n}=${words(100 * n)}`);
  await begin(page, `/assignment/?${problems.join('&')}&to=mailto:t@school.example`);
  await handIn(page);
  await expect(page.getByText('too long to be put in an email')).toBeVisible();
  expect((await page.getByRole('link', { name: /^Send to/ }).getAttribute('href')).length).toBeLessThan(2046);
  await button(page, 'Share…').click();
  await expect(page.getByText('did not allow sharing')).toBeVisible();
});

test('the builder’s address says when its own problems are in another browser', async ({ page }) => {
  await visit(page, '/homework/?from=picked&among=1&skills=future-value&count=2');
  await expect(page.getByRole('alert')).toContainText('stay in the browser where you wrote them');
});

test('written and drawn problems are one list, in homework and on a worksheet', async ({ page }) => {
  const question = '$600 is saved at 2% compound interest for 4 years. Find the balance.';
  await visit(page, '/homework/');
  await expect(button(page, 'Copy link')).toBeInViewport();
  await field(page, 'question').fill(question);
  await button(page, 'Add this question').click();
  await page.locator('summary', { hasText: 'Draw from skills' }).click();
  await page.getByRole('checkbox', { name: 'Present value' }).check();
  await field(page, 'count').fill('2');
  await button(page, 'Move up problem 2').click();
  await page.reload();
  const stories = page.locator('.picked .story');
  await expect(stories).toHaveText([/./, question, /./]);
  const [listed, link] = [await stories.allTextContents(), await output(page, 'assignment').textContent()];
  await page.getByRole('link', { name: 'Print it as a worksheet' }).click();
  await expect(page.locator('.sheet-problems > li > p:first-child')).toHaveText(listed);
  await visit(page, link);
  await expect(page.locator('.story')).toHaveText(listed);
});

test('with feedback held back, a reload keeps the first link and a second is marked as one', async ({ page }) => {
  await begin(page, `${ONE}&feedback=after`);
  const first = await handIn(page);
  await page.reload();
  expect(await handIn(page)).toBe(first);
  await answer(page, '5636.36');
  await addOwn(page, await handIn(page));
  await expect(page.locator('.class-table tbody th')).toContainText('Hand-in 2, after feedback');
});

test('work goes on, with its figures, under the other apostrophe', async ({ page }) => {
  await begin(page, `${ONE}&figures=own`, 'Student O’ne');
  await answer(page, '123');
  const story = await page.locator('#problem-1 .story').textContent();
  await page.evaluate(() => sessionStorage.clear());
  await begin(page, `${ONE}&figures=own`, "Student O'ne");
  await expect(field(page, 'answer')).toHaveValue('123');
  await expect(page.locator('#problem-1 .story')).toHaveText(story);
});

test('a teacher writes questions, is told when words and marking part, and has hand-ins emailed', async ({ page }) => {
  const question = '£600 is saved at 2% compound interest for 4 years. ';
  await visit(page, '/homework/');
  await field(page, 'question').fill(`${question}Find the balance.`);
  await expect(page.getByText('Marked against')).toContainText('£649.46');
  await expectAccessible(page, ['light']);
  await button(page, 'Add this question').click();
  await expect(field(page, 'question')).toBeFocused();

  await visit(page, '/homework/?currency=GBP');
  await page.getByText('Tell it in your own words').click();
  await field(page, 'words').fill(`${question}Find the interest.`);
  await expect(page.getByRole('alert')).toContainText('Problem 1 seems to ask for one answer');
  await button(page, 'Mark what the words ask').click();
  await expect(page.locator('.picked-foot')).toContainText('£49.46');

  await field(page, 'to').fill('javascript:alert(1)');
  await expect(output(page, 'assignment')).toHaveCount(0);
  await field(page, 'to').fill('teacher@school.example');
  await expectNoSidewaysScroll(page);
  await begin(page, await output(page, 'assignment').textContent());
  await answer(page, '49.46');
  await expect(feedback(page)).toHaveAttribute('data-verdict', 'correct');
  const link = await handIn(page);
  const mail = new URL(await page.getByRole('link', { name: 'Send to teacher@school.example' }).getAttribute('href'));
  expect([mail.protocol, mail.pathname, mail.searchParams.get('body')]).toEqual([
    'mailto:',
    'teacher@school.example',
    link,
  ]);
});

test('a swapped problem reaches the students, and the others stay', async ({ page }) => {
  await visit(page, '/homework/?count=3');
  const stories = page.locator('.picked .story');
  await expect(stories).toHaveCount(3);
  const before = await stories.allTextContents();
  await button(page, 'Swap problem 2').click();
  await expect(stories.nth(1)).not.toHaveText(before[1]);
  const swapped = await stories.nth(1).textContent();
  await visit(page, await output(page, 'assignment').textContent());
  await expect(page.locator('.story')).toHaveText([before[0], swapped, before[2]]);
});

test('seven worded problems fit Google Classroom, and open after a jump and a reload', async ({ page }) => {
  const value = Array.from({ length: 7 }, (_, index) => ({
    problem: { principal: `${index + 1}000`, rate: '4', years: '3' },
    words: `Club ${'ABCDEFG'[index]} is putting money by for a minibus to take its teams to their away matches. Its treasurer opens an account with {principal} at {rate} a year, compounded monthly, and leaves it alone for {term}. What is the balance at the end?`,
  }));
  await page.addInitScript(
    (text) => localStorage.setItem('interest-on-interest:picked', text),
    JSON.stringify({ version: 1, value }),
  );
  await visit(page, '/homework/');
  const link = await output(page, 'assignment').textContent();
  expect(link.length).toBeLessThan(2000);
  await visit(page, link);
  await page.getByRole('link', { name: /^Skip/ }).press('Enter');
  await expect(page).toHaveURL(link);
  await page.reload();
  await expect(page.locator('.story')).toHaveCount(7);
  await visit(page, link.slice(0, -20));
  await expect(page.getByRole('alert')).toContainText('cut short');
});

test('practice says so when storage is full', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await visit(page, '/practice/future-value/?principal=5000&rate=4&years=3');
  await answer(page, '5636.36');
  await expect(page.getByRole('alert')).toContainText('Your progress is not being saved');
});
