import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { ROOT } from './site.ts';

const built = (ending) =>
  readdirSync(`${ROOT}dist/_astro`)
    .filter((file) => file.endsWith(ending))
    .map((file) => readFileSync(`${ROOT}dist/_astro/${file}`, 'utf8'))
    .join('\n');

test('nothing built has syntax that Safari 15.4 rejects', () => {
  expect(built('.js').match(/.{0,40}\(\?<[=!].{0,40}/g)).toBeNull();
  expect(built('.css')).toContain('.panel');
  expect(built('.css').match(/.{0,40}(&|@media[^{]*[<>]).{0,40}/g)).toBeNull();
  expect(readdirSync(`${ROOT}dist/_astro`).filter((file) => /\.(ttf|woff)$/.test(file))).toEqual([]);
});

test('when scripts cannot load, the page says so and its fields are not live', async ({ page }) => {
  await page.route(/ExamplePage.*\.js/, (route) => route.abort());
  await page.goto('/examples/car-loan/');
  await expect(page.getByRole('alert')).toContainText('scripts could not run');
  await expect(page.locator('input[name=rate]')).toBeDisabled();
});
