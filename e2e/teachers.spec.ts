import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { unzipSync } from 'fflate';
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
  test,
  visit,
} from './fixtures.ts';
import { ROOT } from './site.ts';

const PINNED = JSON.parse(readFileSync(`${ROOT}src/testing/worksheet-v1.json`, 'utf8'));
const prompts = (page) => page.locator('.sheet-problems:not(.sheet-key) > li > p:first-child');
test.use({ ...CAN_COPY, viewport: { width: 1280, height: 800 } });

test('the link builder previews what it links to, and shares it three ways', async ({ page, baseURL }) => {
  await visit(page, '/teachers/');
  await page.getByText('Link, project or embed').click();
  await page.getByText('Preview what your students').click();
  await page.getByLabel('Example or skill').selectOption('example-5000-at-4-for-3-years');
  await field(page, 'years').fill('10');
  await expect(output(page.frameLocator('iframe'), 'amount')).toHaveText('$7,454.16');
  await button(page, 'Practice').click();
  await expect(page.frameLocator('iframe').locator('.story')).toContainText('leave it for 10 years');

  await fromMenu(page, 'QR code and embed…');
  const path = 'practice/future-value/?principal=5000&rate=4&n=12&years=10';
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(baseURL + path);
  await expect(page.getByRole('img', { name: 'QR code for the link' })).toBeVisible();
  await button(page, 'Copy embed code').click();
  expect(await clipboard(page)).toContain(`<iframe src="${baseURL}embed/${path.replaceAll('&', '&amp;')}"`);
  await page.keyboard.press('Escape');
  await expect(button(page, 'QR code and embed…')).toBeFocused();
});

for (const [width, height] of [
  [1280, 720],
  [1024, 768],
]) {
  test(`the ready lesson runs from one button, by a clicker, and fits ${width} × ${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await visit(page, '/teachers/');
    await page.getByRole('link', { name: 'Start the lesson' }).click();
    await expect(page.locator('astro-island[ssr]')).toHaveCount(0);
    async function onward(title) {
      expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(height);
      await page.keyboard.press('PageDown');
      await expect(page.getByRole('heading', { name: title })).toBeVisible();
    }
    await page.getByLabel('My guess', { exact: true }).fill('3000');
    await button(page, 'Show me').click();
    await expect(output(page.locator('#try-guess'), 'amount')).toHaveText('$6,022.58');
    await onward('See why');
    await button(page, 'Add a year').click();
    await onward('Build the formula');
    await onward('What do you expect?');
    while (await page.locator('.presentation').count()) await page.keyboard.press('PageDown');
    await expect(page.getByRole('heading', { name: 'Finish one in pairs' })).toBeVisible();
    await onward('Practice alone');
    await onward('Homework');
    await page.reload();
    await expect(page.getByRole('img', { name: 'QR code for the link' })).toBeVisible();
    await visit(page, await page.getByRole('link', { name: 'Open it' }).getAttribute('href'));
    await expect(page.locator('main')).toContainText('6 problems');
  });
}

test('each version of a worksheet can be answered online', async ({ page }) => {
  await visit(page, '/worksheet/?skills=future-value&count=2&seed=monday&versions=2&mode=student');
  const printed = await prompts(page).allTextContents();
  await page.getByRole('link', { name: 'Answer version B online' }).click();
  await expect(page.locator('.story')).toHaveText(printed.slice(2));
});

test('embeds work in a sandboxed frame on another origin, with storage blocked', async ({ page, baseURL }) => {
  const frames = [
    'practice/future-value/?principal=5000&rate=4&years=3',
    'examples/5000-at-4-for-3-years/?years=5',
    'calculator/?years=3',
  ];
  const html = frames
    .map((path) => `<iframe sandbox="allow-scripts" width="400" height="700" src="${baseURL}embed/${path}"></iframe>`)
    .join('');
  const host = createServer((_request, response) => response.setHeader('Content-Type', 'text/html').end(html));
  await new Promise((resolve) => host.listen(0, '127.0.0.1', resolve));
  try {
    await page.goto(`http://127.0.0.1:${host.address().port}/`);
    const [practice, example, calculator] = frames.map((_, index) => page.locator('iframe').nth(index).contentFrame());
    await expect(practice.locator('html').evaluate(() => localStorage.length)).rejects.toThrow(/sandboxed/);
    await answer(practice, '5636.36');
    await expect(feedback(practice)).toHaveAttribute('data-verdict', 'correct');
    await expect(output(example, 'amount')).toHaveText('$6,104.98');
    await expect(example.getByRole('link', { name: 'Open in Interest on Interest' })).toHaveAttribute(
      'href',
      `${baseURL}${frames[1]}`,
    );
    await expect(example.getByRole('navigation')).toHaveCount(0);
    await field(calculator, 'years').fill('5');
    await expect(output(calculator, 'amount')).toHaveText('$6,104.98');
  } finally {
    host.close();
  }
});

for (const locale of ['en-US', 'de-DE', 'ar-EG']) {
  test.describe(locale, () => {
    test.use({ locale });
    test('a released worksheet address gives its released problems', async ({ page }) => {
      await visit(page, `/worksheet/${PINNED.query}`);
      await expect(prompts(page)).toHaveText(PINNED.prompts);
    });
  });
}

test('a student’s link has the same problems, with no key and no way to ask for it', async ({ page }) => {
  await visit(page, '/worksheet/?skills=future-value,find-the-error&count=6&seed=monday&versions=2&key=1');
  const problems = await prompts(page).allTextContents();
  expect(new Set(problems).size).toBeGreaterThan(9);
  await expect(page.locator('.sheet-key > li')).toHaveCount(12);
  await expect(page.locator('.sheet-errors').first()).toContainText('Years used as the exponent');
  await button(page, 'Copy student link').click();
  await visit(page, await clipboard(page));
  await expect(prompts(page)).toHaveText(problems);
  await expect(page.locator('.sheet-key, [name=key]')).toHaveCount(0);
});

test('a new worksheet opens with different stories, and its key gives three wrong answers each', async ({ page }) => {
  await visit(page, '/worksheet/');
  const openings = (await prompts(page).allTextContents()).slice(0, 4).map((text) => text.slice(0, 7));
  expect(new Set(openings).size).toBeGreaterThan(2);
  await field(page, 'key').check();
  await expect(page.locator('.sheet-errors li')).toHaveCount(8 * 3);
});

test('a damaged worksheet link names each value that it cannot use', async ({ page }) => {
  await visit(page, '/worksheet/?skills=juggling&count=51');
  await expect(page.getByRole('alert')).toContainText(/no skill called “juggling”.*from 1 to 50/);
  await expect(prompts(page)).toHaveCount(0);
});

test('a title stays text in the page and the exports, and choice skills are left out with a notice', async ({
  page,
}) => {
  await visit(page, `/worksheet/?skills=future-value,compare-offers&count=4&title=${encodeURIComponent('<i>Q&A</i>')}`);
  await expect(page.locator('.sheet h2')).toHaveText('<i>Q&A</i>');
  await expect(page.locator('main .notice')).toContainText('leaves out 2 of the 4 problems');
  const save = async (name) =>
    readFileSync(await (await Promise.all([page.waitForEvent('download'), button(page, name).click()]))[0].path());
  const [moodle, qti] = [
    String(await save('Moodle XML')),
    Object.values(unzipSync(await save('QTI for Canvas'))).map((file) => Buffer.from(file).toString()),
  ];
  const read = ([xml, selector]) =>
    [...new DOMParser().parseFromString(xml, 'text/xml').querySelectorAll(selector)].map((node) => node.textContent);
  expect(await page.evaluate(read, [moodle, 'category, [type=numerical] name'])).toEqual([
    '$course$/top/＜i＞Q&A＜∕i＞',
    '01 Future value',
    '03 Future value',
  ]);
  expect(await page.evaluate(read, [qti.at(-1), 'title'])).toEqual(['<i>Q&A</i>']);
});

test('printing opens collapsed parts, and closes them afterwards', async ({ page }) => {
  await visit(page, '/calculator/');
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(page.locator('.steps > li')).toHaveCount(7);
  await expect(page.locator('.schedule')).toBeVisible();
  await expect(page.getByRole('navigation')).toHaveCount(0);
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  await expect(page.locator('details[open]')).toHaveCount(0);
});
