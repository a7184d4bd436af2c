import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { visit } from './site.ts';

export { expect };
export { readToEnd, settled, visit } from './site.ts';

/** Every test also fails on a script error, or on a request to another origin. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'request',
      (request) => /^(http:\/\/127\.0\.0\.1:|blob:|data:)/.test(request.url()) || faults.push(request.url()),
    );
    // Practice pages draw at random. The same draws on every run make a failure repeatable.
    await page.addInitScript(() => {
      let state = 20261220;
      Math.random = () => (state = (state * 48271) % 2147483647) / 2147483647;
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const output = (scope, name) => scope.locator(`output[name="${name}"]`);
export const field = (scope, name) => scope.locator(`[name="${name}"]:not(output)`);
export const feedback = (scope) => scope.locator('[data-verdict]');
export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
export const CAN_COPY = { permissions: ['clipboard-read', 'clipboard-write'] };

export async function answer(scope, text) {
  await field(scope, 'answer').fill(text);
  await field(scope, 'answer').press('Enter');
  // A check that has only just come into view takes the press once it has woken.
  await expect(scope.locator('.button[aria-busy=true]')).toHaveCount(0, { timeout: 30_000 });
}

export async function enterName(page, name) {
  await field(page, 'student').fill(name);
  await field(page, 'student').press('Enter');
}

/** Hands the work in, blanks and all, and gives its link. */
export async function handIn(page) {
  await button(page, 'Hand in').click();
  if (await button(page, 'Hand in anyway').isVisible()) await button(page, 'Hand in anyway').click();
  return output(page, 'hand-in').textContent();
}

/** Opens a hand-in that this browser made, as a teacher who is trying their own homework does. */
export async function addOwn(page, link) {
  await visit(page, link);
  await button(page, 'Add to results').click();
}

/** Presses an item in a panel's Share menu. */
export async function fromMenu(scope, name) {
  if (!(await button(scope, name).isVisible())) await scope.locator('.menu summary').click();
  await button(scope, name).click();
}

/** Holds back the files that match, until the function that it gives is called. */
export async function hold(page, files) {
  const { promise: held, resolve: release } = Promise.withResolvers();
  await page.route(files, (route) => held.then(() => route.continue()));
  return release;
}

const RULES = {
  light: { type: 'tag', values: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] },
  // Only colours change in the dark.
  dark: { type: 'rule', values: ['color-contrast', 'link-in-text-block'] },
};

export async function expectAccessible(page, schemes = ['light', 'dark']) {
  for (const colorScheme of schemes) {
    await page.emulateMedia({ colorScheme });
    // Both settings save time: no second page is opened, and what passes is not described.
    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      .options({ runOnly: RULES[colorScheme], resultTypes: ['violations'] })
      .analyze();
    expect(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${colorScheme} ${id}: ${html.slice(0, 160)}`)),
    ).toEqual([]);
  }
}

export async function expectNoSidewaysScroll(page) {
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
}
