import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { checksumOf } from '../src/course/assignment/packing.ts';
import { button, expect, field, test, visit } from './fixtures.ts';

/** A hand-in from some other browser, written as docs/assignments.md describes it. */
function linkFor(name, typed = '5636.36', query = '') {
  const work = JSON.stringify(['?p1=principal:5000,rate:4,years:3', [[typed, 0, 0]], 1, 1798000000]);
  const body = `h2.${Buffer.from(name).toString('base64url')}.${deflateRawSync(work).toString('base64url')}`;
  return `/results/${query}#${body}.${checksumOf(body)}`;
}
const names = (page) => page.locator('.class-table tbody th button');

test('six hand-ins opened in six tabs at once are all kept', async ({ page, context }) => {
  const students = [1, 2, 3, 4, 5, 6].map((number) => `Student ${number}`);
  const tabs = await Promise.all(students.map(() => context.newPage()));
  await Promise.all(tabs.map((tab, place) => tab.goto(linkFor(students[place]))));
  for (const tab of tabs) await expect(tab).toHaveURL('/results/', { timeout: 30_000 });
  await visit(page, '/results/');
  await expect(names(page)).toHaveText(students);
});

test('two students with one name are pointed out, and split with one press', async ({ page }) => {
  await visit(page, '/results/');
  await field(page, 'hand-ins').fill(`${linkFor('Student')}\n${linkFor('Student', '5600')}`);
  await button(page, 'Split into two students').click();
  await page.reload();
  await expect(names(page)).toHaveText(['Student (1)', 'Student (2)']);
  await expect(page.locator('.class-table')).not.toContainText('replaced');
});

test('a removed hand-in stays removed when another is pasted under it', async ({ page }) => {
  await visit(page, '/results/');
  await field(page, 'hand-ins').fill(linkFor('Student one'));
  await button(page, 'Student one').click();
  await button(page, 'Remove this hand-in').click();
  await field(page, 'hand-ins').fill(`${linkFor('Student one')}\n${linkFor('Student two')}`);
  await expect(names(page)).toHaveText(['Student two']);
});

test('homework in pounds is shown in pounds, and a link’s label is not called cut', async ({ page }) => {
  const link = linkFor('Student', '5600', '?currency=GBP');
  await visit(page, '/results/');
  await field(page, 'hand-ins').fill(`${link.slice(0, 50)}… <${link}>`);
  await button(page, 'Student').click();
  await expect(page.getByRole('dialog')).toContainText('£5,000');
  await expect(page.locator('main')).not.toContainText('cut short');
});

test('a zip’s documents are read, and a file in it that is not is named', async ({ page }) => {
  const document = zipSync({ 'word/document.xml': Buffer.from(`<w:t>${linkFor('Student one')}</w:t>`) });
  const buffer = Buffer.from(zipSync({ 'one.docx': document, 'two.pdf': Buffer.from('%PDF') }));
  await visit(page, '/results/');
  await field(page, 'files').setInputFiles({ name: 'class.zip', mimeType: 'application/zip', buffer });
  await expect(names(page)).toHaveText(['Student one']);
  await expect(page.getByRole('alert')).toContainText('“two.pdf”');
});

test('results come from a file and from rich text, show who is missing, and are restored from a copy', async ({
  page,
}) => {
  const links = [linkFor('Student one'), linkFor('Student two')];
  await visit(page, '/results/');
  const buffer = Buffer.from(`\ufeffTime;Link\r\n9:00;${links[0]}`, 'utf16le');
  await field(page, 'files').setInputFiles([
    { name: 'form.csv', mimeType: 'text/csv', buffer },
    { name: 'other.txt', mimeType: 'text/plain', buffer: Buffer.from('nothing') },
  ]);
  await expect(page.getByRole('alert')).toContainText('No hand-in was found in “other.txt”');
  await field(page, 'hand-ins').evaluate((box, link) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/html', `<a href="${link}">my homework</a>`);
    box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, links[1]);
  await page.getByText('Class lists:').click();
  await field(page, 'class-list').fill('Two, Student\nStudent three\nStudent one');

  async function expectTheClass() {
    await expect(page.locator('.class-table tbody th')).toHaveText(['Student two', 'Student one']);
    await expect(page.locator('.class-report')).toContainText('Missing (1): Student three');
  }
  await expectTheClass();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save a copy').click()]);
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const dropped = new DataTransfer();
      dropped.items.add(new File([text], 'copy.json'));
      return dropped;
    },
    readFileSync(await download.path(), 'utf8'),
  );
  await expect(page.locator('astro-island[ssr]')).toHaveCount(0);
  await page.locator('h1').dispatchEvent('drop', { dataTransfer });
  await expectTheClass();
});
