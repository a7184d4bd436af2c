import { CAN_COPY, expect, field, output, test, visit } from './fixtures.ts';

test.use(CAN_COPY);

test('the last column is dragged to set the term, by pointer or by keyboard', async ({ page }) => {
  await visit(page, '/');
  const [handle, columns] = [
    await page.locator('.handle').boundingBox(),
    await page.locator('.column-shapes').boundingBox(),
  ];
  await page.locator('.handle').hover();
  await page.mouse.down();
  // Now and each of 25 years has a column.
  await page.mouse.move(handle.x + handle.width / 2 - (15 * columns.width) / 26, handle.y, { steps: 5 });
  await page.mouse.up();
  await expect(field(page, 'years')).toHaveValue('10');
  await expect(output(page, 'amount')).toHaveText('$5,549.10');
  await page.getByRole('slider').press('ArrowRight');
  await expect(output(page, 'amount')).toHaveText('$6,009.67');
});

test('a pasted question goes to Check my work, whole', async ({ page }) => {
  const question = 'Find the amount & interest: $800 is saved at 5% compounded monthly for 2 years.';
  await visit(page, '/');
  await page.evaluate((text) => navigator.clipboard.writeText(text), question);
  await field(page, 'question').press('ControlOrMeta+V');
  await expect(page).toHaveURL(/\/check\/\?question=/);
  await expect(page.locator('main')).toContainText('$800');
  await expect(field(page, 'question')).toHaveValue(question);
});
