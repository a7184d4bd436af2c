import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findBrowser } from './find-browser.ts';

const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');

// Debian's packages go first where they can: they bring the system libraries that Playwright's download lacks.
const DEBIAN_PACKAGES = canUseApt ? ['chromium-headless-shell', 'chromium'] : [];
const INSTALLERS = [
  ...DEBIAN_PACKAGES.map((name) => ({
    name: `Debian’s ${name} package`,
    command: `apt-get update -qq && apt-get install -y -qq ${name}`,
  })),
  { name: 'Playwright’s Chromium', command: 'playwright install --no-shell chromium' },
];

for (const { name, command } of INSTALLERS) {
  if (findBrowser()) break;
  console.log(`No Chromium or Chrome was found. Installing ${name}: ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}

const browser = findBrowser();
if (browser) {
  console.log(`Browser tests will use ${browser}`);
} else {
  console.error('No browser could be installed. Install Chromium or Chrome, or set CHROMIUM_PATH to one.');
  process.exit(1);
}
