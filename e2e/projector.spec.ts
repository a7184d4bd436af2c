import { button, expect, expectAccessible, field, fromMenu, settled, test, visit } from './fixtures.ts';
import { examplePages } from './site.ts';

const CAR = '/examples/5000-at-4-for-3-years/';
test.use({ viewport: { width: 1280, height: 720 } });

test('each step is asked before it is shown, with its part of the formula lit', async ({ page }) => {
  await visit(page, `${CAR}?rate=6`);
  await fromMenu(page, 'Projector');
  await expect(page).toHaveURL(`${CAR}?rate=6&mode=present`);
  const [stage, lit] = [page.locator('.stage'), page.locator('.board-current .lit')];
  await expect(stage).toContainText('What do you expect?');
  await page.locator('.large-step').click();
  await expect(lit).toHaveText('6%');
  await expect(stage).toContainText('What does it come to?');
  await expect(stage).not.toContainText('0.06');
  await page.keyboard.press('PageDown');
  await expect(stage).toContainText('0.06');
  for (const key of ['Space', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await expect(lit).toHaveText('12×3');
  await expect(stage).toContainText('(1+0.005)');
  await expect(stage).not.toContainText('36');
  await expectAccessible(page);
  await button(page, 'Show it').click();
  await expect(stage).toContainText('36');
  await button(page, 'Back').click();
  await expect(stage).not.toContainText('36');
  await page.keyboard.press('ArrowLeft');
  await expect(lit).toHaveText('0.0612');
});

test('its figures can be changed where they stand, and Back and Forward follow the mode', async ({ page }) => {
  await visit(page, CAR);
  await fromMenu(page, 'Projector');
  await button(page, 'Next').click();
  await field(page, 'rate').fill('');
  await field(page, 'rate').pressSequentially('7');
  await page.keyboard.press('Space');
  await expect(page.locator('#step-1')).toContainText('0.07');
  await expect(page).toHaveURL(`${CAR}?rate=7&mode=present`);
  await page.reload();
  await expect(page.locator('.presentation #step-1')).toContainText('0.07');
  await page.goBack();
  await expect(field(page, 'rate')).toHaveValue('4');
  await page.goForward();
  await settled(page);
  await expect(field(page.locator('.presentation'), 'rate')).toHaveValue('7');
});

test('it ends with the whole solution and a code for the class', async ({ page }) => {
  await visit(page, `${CAR}?mode=present#step-9`);
  await button(page, 'Next').click();
  await expect(page.locator('.whole-solution li')).toHaveCount(9);
  await expect(page.locator('.presentation-conclusion')).toContainText('$5,636.36');
  await expect(page.getByRole('img', { name: 'QR code for the link' })).toBeInViewport({ ratio: 1 });
});

for (const address of examplePages()) {
  test(`nothing scrolls or is cut at any step of ${address}, and its type stays large`, async ({ page }) => {
    await visit(page, `${address}?mode=present`);
    await expect(page.locator('.stage')).toBeVisible();
    const faults = await page.evaluate(async () => {
      await document.fonts.ready;
      const [found, next] = [[], document.querySelector('.presentation .primary')];
      for (let isOver = false; !isOver; next.click()) {
        await new Promise((resolve) => setTimeout(resolve));
        isOver = next.ariaDisabled === 'true';
        const where = document.querySelector('.presentation .tools').firstChild.textContent;
        for (const box of document.querySelectorAll('.presentation, .presentation-story, .stage > *')) {
          if (box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1)
            found.push(`${where}: ${box.className} spills`);
          if (parseFloat(getComputedStyle(box).fontSize) < 15) found.push(`${where}: ${box.className} is small`);
        }
      }
      return found;
    });
    expect(faults).toEqual([]);
  });
}
