import { defineConfig } from '@playwright/test';
import { findBrowser } from '../src/tooling/find-browser.ts';

export default defineConfig({
  outputDir: '../test-results',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  reporter: 'dot',
  use: {
    baseURL: process.env.SERVED_AT,
    viewport: { width: 390, height: 844 },
    launchOptions: { executablePath: findBrowser() },
  },
  // Port 0 picks a free one. Playwright hands the address to the tests as SERVED_AT.
  webServer: { command: 'node ../dist/_server/serve.mjs --port 0', wait: { stdout: /is at (?<served_at>\S+)/ } },
});
