import { readFileSync } from 'node:fs';
import { button, expect, field, test, visit } from './fixtures.ts';
import { ROOT } from './site.ts';

const RELEASED = readFileSync(`${ROOT}src/testing/progress-file-v1.json`, 'utf8');
const status = (page) => page.locator('#progress-file [role=status]');
const storedIn = (page) => page.evaluate(() => ({ ...localStorage }));
const openFile = (page, text) =>
  field(page, 'progress').setInputFiles({ name: 'progress.json', mimeType: 'text/plain', buffer: Buffer.from(text) });

test('progress and an unfinished paper move to another device, once', async ({ page, browser }) => {
  await visit(page, '/lessons/');
  await openFile(page, `\ufeff${RELEASED.replaceAll('\n', '\r\n')}`);
  await expect(status(page)).toContainText('Lessons done: 0 before, 1 now.');
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save my progress').click()]);

  const other = await browser.newPage();
  await visit(other, page.url());
  await field(other, 'progress').setInputFiles(await download.path());
  await expect(other.locator('[data-course-meter]')).toHaveText('1 of 14 lessons done');
  await expect(other.locator('main')).toContainText('Best: 6 of 10. A paper is under way, with 1 of 10 answered.');
  const stored = await storedIn(other);
  await field(other, 'progress').setInputFiles(await download.path());
  await expect(status(other)).toHaveText('There is nothing new in that file.');
  expect(await storedIn(other)).toEqual(stored);
  await other.getByRole('link', { name: 'The final test' }).click();
  await expect(field(other, 'answer').first()).toHaveValue('120');
  await other.close();
});

test('this device’s unfinished paper stays, and the page says so', async ({ page }) => {
  await visit(page, '/practice/final/');
  await field(page, 'answer').first().fill('77');
  await visit(page, '/lessons/');
  await openFile(page, RELEASED);
  await expect(status(page)).toContainText('keeps its own final test');
  await visit(page, '/practice/final/');
  await expect(field(page, 'answer').first()).toHaveValue('77');
});

test('checks passed on two devices finish a lesson', async ({ page }) => {
  await visit(page, '/lessons/the-formula/');
  const passed = await page.locator('.panel[id^=check-]').evaluateAll((checks) => checks.map(({ id }) => id));
  await visit(page, '/lessons/');
  for (const half of [passed.slice(0, 1), passed.slice(1)]) {
    await openFile(page, RELEASED.replace('["check-future-value"]', JSON.stringify(half)));
    await expect.poll(async () => JSON.stringify(await storedIn(page))).toContain(half[0]);
  }
  await visit(page, '/lessons/the-formula/');
  await visit(page, '/lessons/');
  await expect(page.locator('[data-lesson-mark=the-formula]')).toHaveText('Done');
});

test('a damaged, foreign or newer file says so and changes nothing', async ({ page }) => {
  await visit(page, '/lessons/');
  for (const [text, words] of [
    [RELEASED.slice(0, 300), 'is damaged'],
    ['Name,Score', 'not a progress file'],
    [RELEASED.replace('"version": 1', '"version": 2'), 'newer version'],
  ]) {
    await openFile(page, text);
    await expect(status(page)).toContainText(words);
    expect(await storedIn(page)).toEqual({});
  }
});

test('a file is not said to be added where nothing can be stored', async ({ page }) => {
  await visit(page, '/lessons/');
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await openFile(page, RELEASED);
  await expect(status(page)).toContainText('full or blocked');
});
