import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeOfflineCopy } from '../src/tooling/offline-copy.ts';
import { responder } from '../src/tooling/respond.ts';
import { answer, button, enterName, expect, feedback, field, handIn, output, test, visit } from './fixtures.ts';
import { keepSite, ROOT } from './site.ts';

/** The packaged server's own responder, on a port that it can leave and come back to. */
function host() {
  const site = { folder: `${ROOT}dist`, requests: [], stopsAt: Infinity };
  const server = createServer((request, response) => {
    if (site.requests.push(request.url) >= site.stopsAt) site.stop();
    else responder(site.folder, '/')(request, response);
  });
  let port = 0;
  site.start = async () => {
    site.stopsAt = Infinity;
    await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
    ({ port } = server.address());
    site.at = (path) => `http://127.0.0.1:${port}${path}`;
  };
  site.stop = () => server.close().closeAllConnections();
  return site;
}

let site;
test.beforeEach(() => (site = host()).start());
test.afterEach(() => site.stop());

const panel = (page) => page.locator('[data-offline]');
const expectState = (page, state) => expect(panel(page)).toHaveAttribute('data-offline', state, { timeout: 60_000 });
const leftBehind = (page) =>
  page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length + (await caches.keys()).length);

/** Stops the server, and empties the browser's ordinary cache so that it cannot stand in for the copy. */
async function goOffline(page) {
  site.stop();
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
}

async function expectExampleWorks(page) {
  await visit(page, site.at('/examples/5000-at-4-for-3-years/?years=10#step-2'));
  await expect(output(page, 'amount')).toHaveText('$7,454.16');
}

test('a visitor who does not ask is told the size, and gets no worker and nothing ahead', async ({ page }) => {
  await visit(page, site.at('/lessons/'));
  await expect(panel(page)).toContainText(/\d\.\d MB/);
  await page.waitForLoadState('networkidle');
  expect(await leftBehind(page)).toBe(0);
  const named = await page.content();
  const isOwn = (path) =>
    named.includes(path) || /^\/(_astro\/(page|rolldown|download)|offline\.json|icon-)/.test(path);
  expect(site.requests.filter((path) => !isOwn(path))).toEqual([]);
  expect(site.requests.filter((path) => path.endsWith('/'))).toEqual(['/lessons/']);
});

test('once kept, the whole site works with the server gone', async ({ page }) => {
  await keepSite(page, site.at('/'));
  expect(site.requests.filter((path) => path.includes('/embed/'))).toEqual([]);
  await goOffline(page);

  await button(page, 'Search').click();
  await page.getByRole('searchbox').fill('amortization');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/lessons\/borrowing/);
  await expectExampleWorks(page);

  await visit(page, site.at('/practice/future-value/?principal=5000&rate=4&years=3'));
  await answer(page, '5636.36');
  await expect(feedback(page)).toHaveAttribute('data-verdict', 'correct');

  const question = '£600 is invested at 2% a year compound interest for 4 years. How much is it worth then?';
  await visit(page, site.at(`/check/?${new URLSearchParams({ question, answer: '649.46' })}`));
  await expect(feedback(page)).toHaveAttribute('data-verdict', 'correct');

  await visit(page, site.at('/assignment/?skills=future-value&count=2&seed=7'));
  await enterName(page, 'A');
  expect(await handIn(page)).toContain('/results/');

  await visit(page, site.at('/practice/final/'));
  await button(page, 'Finish and see my score').click();
  await button(page, 'Finish anyway').click();
  await expect(page.locator('#final-score')).toContainText('0');

  for (const path of ['/calculator?years=3', '/embed/calculator/?years=3']) {
    await visit(page, site.at(path));
    await expect(output(page, 'amount')).toHaveText('$5,636.36');
  }
  await visit(page, site.at('/lessons/'));
  await expectState(page, 'ready');
});

test('the copy is removed without the progress, and can be kept again at once', async ({ page }) => {
  await keepSite(page, site.at('/'));
  await field(page, 'progress').setInputFiles(`${ROOT}src/testing/progress-file-v1.json`);
  await button(page, 'Remove it from this device').click();
  await expectState(page, 'off');
  expect(await leftBehind(page)).toBe(0);
  await expect(page.locator('[data-course-meter]')).toHaveText('1 of 14 lessons done');
  await button(page, 'Keep the site offline').click();
  await expectState(page, 'ready');
  await goOffline(page);
  await expectExampleWorks(page);
});

test('a visit that is cut half way says so, and carries on from where it stopped', async ({ page }) => {
  const { files } = JSON.parse(readFileSync(`${ROOT}dist/offline.json`, 'utf8'));
  await visit(page, site.at('/lessons/'));
  site.stopsAt = site.requests.length + files / 2;
  await button(page, 'Keep the site offline').click();
  await expectState(page, 'part');
  await expect(panel(page)).toContainText('will not work offline yet');
  await button(page, 'Carry on keeping it').click();
  await expect(panel(page)).toContainText('cannot be reached');

  await site.start();
  await page.reload();
  site.requests = [];
  await button(page, 'Carry on keeping it').click();
  await expectState(page, 'ready');
  expect(site.requests.length).toBeLessThan(files * 0.7);
  await goOffline(page);
  await expectExampleWorks(page);
});

test('full storage is named, and nothing is left behind', async ({ page }) => {
  await visit(page, site.at('/lessons/'));
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin: site.at(''), quotaSize: 1_500_000 });
  await button(page, 'Keep the site offline').click();
  await expect(panel(page)).toContainText('no room', { timeout: 60_000 });
  await expect.poll(() => leftBehind(page)).toBe(0);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin: site.at('') });
  await button(page, 'Keep the site offline').click();
  await expectState(page, 'ready');
});

test('a page left open from a release with more files still sees the copy through', async ({ page }) => {
  await page.route('**/offline.json', (route) => route.fulfill({ json: { files: 9999, bytes: 2e6 } }), { times: 1 });
  await keepSite(page, site.at('/'));
  await goOffline(page);
  await expectExampleWorks(page);
});

test('a copy that has lost its files leaves the site working, and does not claim to be ready', async ({ page }) => {
  await keepSite(page, site.at('/'));
  await page.evaluate(async () => caches.delete((await caches.keys())[0]));
  await page.reload();
  await expectState(page, 'part');
  await button(page, 'Carry on keeping it').click();
  await expectState(page, 'ready');
});

/** The next release: every page and script is changed, and so every built script and style has a new name. */
async function nextRelease() {
  const folder = test.info().outputPath('next');
  cpSync(`${ROOT}dist`, folder, { recursive: true });
  for (const file of readdirSync(folder, { recursive: true }).filter((each) => /\.(html|js)$/.test(each))) {
    const text = readFileSync(join(folder, file), 'utf8')
      .replace(/(\.[\w-]{8})\.(js|css)\b/g, '$1-next.$2')
      .replace('<html ', '<html data-page="next" ');
    const mark = /^_astro.*js$/.test(file) ? '\n;document.documentElement.dataset.script="next"' : '';
    writeFileSync(join(folder, file), text + mark);
  }
  for (const file of readdirSync(join(folder, '_astro')))
    renameSync(join(folder, '_astro', file), join(folder, '_astro', file.replace(/\.(js|css)$/, '-next.$1')));
  await writeOfflineCopy(pathToFileURL(ROOT), folder, '/', ['chrome109']);
  return folder;
}

const releasesIn = (page) =>
  page.evaluate(() => ['page', 'script'].map((part) => document.documentElement.dataset[part] ?? 'first'));

/** Resolves to the state in which the new release's worker comes to rest. */
const fetchUpdate = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting;
    while (worker?.state === 'installing') await new Promise((resolve) => (worker.onstatechange = resolve));
    return worker?.state ?? 'redundant';
  });

test('a new release takes over whole once no page is open, and progress stays', async ({ page }) => {
  test.slow();
  await keepSite(page, site.at('/'));
  await field(page, 'progress').setInputFiles(`${ROOT}src/testing/progress-file-v1.json`);
  site.folder = await nextRelease();

  // While one page of it is still the old one, the new release is refused.
  const late = join(site.folder, 'faq/index.html');
  const uploaded = readFileSync(late);
  cpSync(`${ROOT}dist/faq/index.html`, late);
  expect(await fetchUpdate(page)).toBe('redundant');
  writeFileSync(late, uploaded);
  await expect.poll(() => fetchUpdate(page), { timeout: 60_000 }).toBe('installed');

  await expectExampleWorks(page);
  expect(await releasesIn(page)).toEqual(['first', 'first']);
  await visit(page, site.at('/lessons/'));
  await expect(panel(page)).toContainText('A newer version is here');

  await goOffline(page);
  await expect(async () => {
    await page.goto('about:blank');
    await page.waitForTimeout(500);
    await expectExampleWorks(page);
    expect(await releasesIn(page)).toEqual(['next', 'next']);
  }).toPass();
  for (const path of ['/faq/', '/lessons/saving/', '/calculator/?rate=5', '/lessons/']) {
    await visit(page, site.at(path));
    expect(await releasesIn(page), path).toEqual(['next', 'next']);
  }
  await expectState(page, 'ready');
  await expect(page.locator('[data-course-meter]')).toHaveText('1 of 14 lessons done');
  const kept = await page.evaluate(async () => (await (await caches.open((await caches.keys())[0])).keys()).length);
  expect(kept).toBe(JSON.parse(readFileSync(join(site.folder, 'offline.json'), 'utf8')).files);
});

test('over plain HTTP the button gives way to the reason', async ({ context }) => {
  // The classroom's name is answered from this test's own server.
  await context.route('http://classroom.test/**', async (route) =>
    route.fulfill({ response: await route.fetch({ url: site.at(new URL(route.request().url()).pathname) }) }),
  );
  const page = await context.newPage();
  await page.goto('http://classroom.test/lessons/');
  await expect(panel(page)).toContainText('starts with https');
  await expect(panel(page).getByRole('button')).toHaveCount(0);
  await context.unrouteAll({ behavior: 'ignoreErrors' });
});
