import { execSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { button, CAN_COPY, clipboard, expect, fromMenu, field, output, test, visit } from './fixtures.ts';
import { keepSite, ROOT, serve } from './site.ts';

test.use(CAN_COPY);
let folder;
test.beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'interest-on-interest-'))));
test.afterEach(() => rmSync(folder, { recursive: true }));

test('the package installs offline and serves the site on the machine’s own Node', async ({ page }) => {
  // Packed from a copy without its scripts, which would rebuild the site under the other tests.
  cpSync(`${ROOT}dist`, join(folder, 'dist'), { recursive: true });
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ ...JSON.parse(readFileSync(`${ROOT}package.json`, 'utf8')), scripts: {} }),
  );
  const PATH = process.env.PATH.split(delimiter)
    .filter((entry) => !entry.includes('node_modules'))
    .join(delimiter);
  const options = { cwd: folder, env: { PATH, HOME: folder }, encoding: 'utf8' };
  const tarball = execSync('npm pack --silent', options).trim();
  execSync(`npm install --global --offline --prefix installed ./${tarball}`, options);

  const command = join(folder, 'installed/bin/interest-on-interest');
  const run = (...args) => spawnSync(command, args, options);
  expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('[--port N] [--host H]') });
  expect(run('--port', 'many')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--port takes a whole number'),
  });

  const { address, stop } = await serve(command, [], options);
  try {
    const { hostname, port } = new URL(address);
    expect(hostname).toBe('127.0.0.1');
    expect(run('--port', port)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`Port ${port} is already in use`),
    });
    await visit(page, `${address}calculator?years=3`);
    await expect(output(page, 'amount')).toHaveText('$5,636.36');
  } finally {
    await stop();
  }
});

test('links, search, fonts, the manifest and the offline copy work under a sub-path', async ({ page }) => {
  test.slow();
  const built = test.info().outputPath('site');
  execSync(`npx astro build --outDir "${built}"`, {
    cwd: ROOT,
    env: { ...process.env, SITE_URL: 'https://school.example', BASE_PATH: '/maths/interest' },
  });
  expect(readFileSync(join(built, 'sitemap-0.xml'), 'utf8')).toContain(
    '<loc>https://school.example/maths/interest/calculator/</loc>',
  );

  const { address, stop } = await serve(process.execPath, [join(built, '_server/serve.mjs')]);
  const strays = [];
  page.on(
    'response',
    (response) => (response.status() >= 400 || !response.url().startsWith(address)) && strays.push(response.url()),
  );
  try {
    expect(address).toMatch(/\/maths\/interest\/$/);
    await visit(page, address);
    await button(page, 'Search').click();
    await page.getByRole('searchbox').fill('rainy');
    await page.locator('dialog a').first().click();
    await field(page, 'years').fill('4');
    await expect(page).toHaveURL(`${address}examples/500-at-6-for-2-years/?years=4`);
    await fromMenu(page, 'Copy link');
    expect(await clipboard(page)).toBe(page.url());
    const fonts = await page.evaluate(async () =>
      [...(await document.fonts.ready)].filter(({ status }) => status === 'loaded').map(({ family }) => family),
    );
    expect(fonts).toEqual(expect.arrayContaining(['Source Serif', 'Maths']));
    await page.getByRole('link', { name: /^The lesson/ }).click();
    await expect(page).toHaveURL(`${address}lessons/the-formula/`);

    const { url, errors, data } = await (await page.context().newCDPSession(page)).send('Page.getAppManifest');
    const { start_url: start, icons } = JSON.parse(data);
    expect([errors, new URL(start, url).href]).toEqual([[], `${address}lessons/`]);
    for (const { src } of icons) expect((await page.request.get(new URL(src, url).href)).ok()).toBe(true);

    await keepSite(page, address);
    await stop();
    await visit(page, `${address}calculator/?years=3`);
    await expect(output(page, 'amount')).toHaveText('$5,636.36');
    expect(strays).toEqual([]);
  } finally {
    await stop();
  }
});
