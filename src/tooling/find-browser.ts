import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

// The headless shell has no window to draw, and opens a page three times as fast.
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The browser for tests: the CHROMIUM_PATH setting, then PATH, then the usual places, then Playwright's own. */
export function findBrowser(): string | undefined {
  const { CHROMIUM_PATH: setting, PATH = '' } = process.env;
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH is ${setting}, but there is no such file.`);
  const onPath = COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command)));
  return setting || [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path));
}
