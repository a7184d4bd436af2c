import { spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { DECISIONS } from '../src/features/decision/catalogue.ts';
import { sampleOf } from '../src/testing/draws.ts';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The address of every built page, so that a new page is tested without anyone remembering. */
export function builtPages() {
  const files = readdirSync(`${ROOT}dist`, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.html'),
  );
  return files.map((file) => `/${file.replaceAll('\\', '/').replace(/index\.html$/, '')}`).sort();
}

/** Starts a server on a free port. Resolves to its address and a way to stop it. */
export function serve(command, args = [], options = {}) {
  const server = spawn(command, [...args, '--port', '0'], options);
  const closed = new Promise((resolve) => server.on('close', resolve));
  function stop() {
    server.kill();
    return closed;
  }
  return new Promise((resolve, reject) => {
    server.on('error', reject).on('exit', (code) => reject(new Error(`The server exited with ${code}.`)));
    server.stdout.once('data', (text) => resolve({ address: /http\S+/.exec(text)[0], stop }));
  });
}

/** Waits until every widget on the screen is live and drawn. */
export function settled(page) {
  return page.waitForFunction(() => {
    const isOnScreen = (element) => {
      const { top, bottom } = element.closest('.panel, [data-addressed], main').getBoundingClientRect();
      return top < innerHeight - 150 && bottom > 150 && !element.closest('details:not([open])');
    };
    const asleep = [...document.querySelectorAll('astro-island[ssr]')];
    return !document.querySelector('[data-pending], progress:not([hidden])') && !asleep.some(isOnScreen);
  });
}

export async function visit(page, address) {
  await page.goto(address);
  await settled(page);
}

/** Keeps the site at this address offline. */
export async function keepSite(page, address) {
  await visit(page, `${address}lessons/`);
  await page.getByRole('button', { name: 'Keep the site offline' }).click();
  await page.locator('[data-offline=ready]').waitFor();
}

/** Scrolls through the page, as a reader would, waking the widgets on the way. */
export async function readToEnd(page) {
  for (const island of await page.locator('astro-island').elementHandles()) {
    // It scrolls each time it looks, since a widget that wakes above can push this one off the screen.
    await page.waitForFunction((element) => {
      element.firstElementChild?.scrollIntoView({ block: 'center' });
      return !element.hasAttribute('ssr') || element.closest('details:not([open])');
    }, island);
  }
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
}

/** Opens a lesson's asides, so that reading to the end takes in their widgets too. */
export function openAsides(page) {
  return page.locator('.lesson-aside').evaluateAll((asides) => asides.forEach((aside) => (aside.open = true)));
}

export const DECISION_PAGES = DECISIONS.map(({ slug }) => `/examples/${slug}/`);

/** The worked examples' pages. A quick run takes every eighth. */
export function examplePages() {
  const all = builtPages().filter((address) => /^\/examples\/./.test(address) && !DECISION_PAGES.includes(address));
  return sampleOf(all, 8);
}
