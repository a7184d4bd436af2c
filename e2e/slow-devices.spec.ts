import { readdirSync, readFileSync } from 'node:fs';
import { answer, button, expect, fromMenu, feedback, field, hold, readToEnd, test, visit } from './fixtures.ts';
import { ROOT } from './site.ts';

const LESSON = '/lessons/present-value/';

const firstCheck = (page) => page.locator('.panel[id^=check-]').first();

function scriptsFetchedBy(page) {
  const paths = [];
  page.on('request', (request) => request.url().endsWith('.js') && paths.push(new URL(request.url()).pathname));
  return paths;
}

test('a lesson fetches its own widgets alone, and marking only as it comes into view', async ({ page }) => {
  const scripts = scriptsFetchedBy(page);
  await page.goto(LESSON, { waitUntil: 'networkidle' });
  expect(scripts.join()).not.toMatch(/InlineProblem/);
  await readToEnd(page);
  const widgets = readdirSync(`${ROOT}src/features/lesson/try-it`).map((file) => file.replace('.tsx', ''));
  expect(widgets.filter((id) => scripts.join().includes(`/${id}.`))).toEqual(['goal', 'move-money']);
});

test('a check on a slow connection shows that it is busy, and takes two presses as one', async ({ page }) => {
  const release = await hold(page, /InlineProblem/);
  await visit(page, LESSON);
  const hint = button(firstCheck(page), 'Show a step');
  await hint.dblclick();
  await expect(hint).toHaveAttribute('aria-busy', 'true');
  release();
  await expect(button(firstCheck(page), 'Show the next step')).not.toHaveAttribute('aria-busy');
  await expect(firstCheck(page).locator('.solution li')).toHaveCount(1);
});

test('when a dialog cannot be fetched, the page says so', async ({ page }) => {
  await page.route(/\/ShareDialog\./, (route) => route.abort());
  await visit(page, '/examples/car-loan/');
  await fromMenu(page, 'QR code and embed…');
  await expect(page.locator('.scripts-failed')).toContainText('could not be fetched');
  // Not every browser will try a failed script again, so its success is only announced here.
  await page.evaluate(() => dispatchEvent(new Event('fetched-after-all')));
  await expect(page.locator('.scripts-failed')).toBeHidden();
});

for (const path of ['/examples/car-loan/', '/calculator/']) {
  test(`${path} names its widget’s scripts ahead, so that none waits for another`, async ({ page }) => {
    const html = readFileSync(`${ROOT}dist${path}index.html`, 'utf8');
    const scripts = scriptsFetchedBy(page);
    await visit(page, `${path}?rate=5`);
    expect(scripts.length).toBeGreaterThan(3);
    expect(scripts.filter((script) => !html.includes(script))).toEqual([]);
  });
}

test('/check/ draws with only the scripts that it names, and marks an answer that came before the rest', async ({
  page,
}) => {
  const html = readFileSync(`${ROOT}dist/check/index.html`, 'utf8');
  const release = await hold(page, ({ pathname }) => pathname.endsWith('.js') && !html.includes(pathname));
  await visit(page, '/check/?principal=5000&rate=4&years=3');
  await field(page, 'answer').fill('5636.36');
  await field(page, 'answer').press('Enter');
  await expect(button(page, 'Check')).toHaveAttribute('aria-busy', 'true');
  release();
  await expect(feedback(page)).toHaveAttribute('data-verdict', 'correct');
});

test('a large worksheet shows progress, is never seen in part, and prints whole at any moment', async ({ page }) => {
  await page.goto('/worksheet/?skills=find-rate,find-time&count=50&versions=4&mode=student', { waitUntil: 'commit' });
  await page.waitForFunction(
    () => document.querySelector('.sheet-problems > li') && document.querySelector('progress'),
  );
  const whileDrawing = await page.evaluate(async () => {
    const problems = () => [...document.querySelectorAll('.sheet-problems > li')];
    const shown = () => problems().filter((problem) => getComputedStyle(problem).visibility === 'visible').length;
    scrollTo({ top: document.querySelector('.sheet').offsetTop + 100, behavior: 'instant' });
    const before = { hasProgress: document.querySelector('progress').getBoundingClientRect().top > 0, shown: shown() };
    dispatchEvent(new Event('beforeprint'));
    // A browser lays out its pages once the handlers and their microtasks are done.
    await Promise.resolve();
    return { ...before, printed: shown() };
  });
  expect(whileDrawing).toEqual({ hasProgress: true, shown: 0, printed: 200 });
});

for (const [address, scope] of [
  [LESSON, '.panel[id^=check-] >> nth=0'],
  ['/practice/future-value/?principal=5000&rate=4&years=3', 'main'],
]) {
  test(`${address} marks with no connection, once it has been read to its end`, async ({ page }) => {
    await visit(page, address);
    await readToEnd(page);
    await page.context().setOffline(true);
    await answer(page.locator(scope), '1');
    await expect(feedback(page.locator(scope))).toHaveAttribute('data-verdict', 'wrong');
  });
}

test('an example’s steps can be filled in with no connection, once it has been read to its end', async ({ page }) => {
  await visit(page, '/examples/5000-at-4-for-3-years/');
  await readToEnd(page);
  await expect(field(page, 'answer')).toBeVisible();
  await page.waitForLoadState('networkidle');
  await page.context().setOffline(true);
  await button(page, 'Try it yourself').click();
  await answer(page.locator('#step-1'), '0.04');
  await expect(page.locator('#step-1')).toContainText('Correct.');
});

test('a reload comes back to the same place on a page that fills in gradually', async ({ page }) => {
  await visit(page, '/worksheet/?skills=future-value&count=50&key=1');
  await expect(page.locator('.sheet-problems > li').nth(49)).toBeVisible();
  await page.evaluate(() => scrollTo({ top: 5000, behavior: 'instant' }));
  await page.reload();
  await expect(page.locator('.sheet-problems > li').nth(49)).toBeVisible();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(5000);
});

test('accented letters are fetched only for a title that has them', async ({ page }) => {
  // Requests are counted, since a computer's own fallback fonts are listed among the page's loaded ones.
  const accented = [];
  page.on('request', (request) => /latin-600-normal-rest/.test(request.url()) && accented.push(request.url()));
  await page.goto('/worksheet/?title=Interets', { waitUntil: 'networkidle' });
  await expect(page.locator('.sheet h2')).toHaveText('Interets');
  await page.evaluate(() => document.fonts.ready);
  expect(accented).toEqual([]);
  await page.locator('[name=title]').fill('Intérêts');
  await expect.poll(() => accented.length).toBe(1);
});

for (const [name, address] of [
  ['an assignment', '/assignment/?p1=principal:5000,rate:4,years:3'],
  ['Check my work', '/check/?principal=5000&rate=4&years=3'],
]) {
  test(`${name} marks its steps offline, once it has loaded`, async ({ page }) => {
    await page.goto(address, { waitUntil: 'networkidle' });
    await page.context().setOffline(true);
    if (address.includes('assignment')) await field(page, 'student').fill('Student');
    await answer(page, '5700');
    await field(page, 'step').first().fill('0.04');
    await field(page, 'step').first().press('Enter');
    await expect(page.locator('.fill-in .feedback').first()).toContainText('Correct');
  });
}
