// Runs before anything is installed, on whatever Node 20 or later the machine has, so it is plain JavaScript.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @param {string} file */
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** @returns {boolean} Whether every direct dependency is present, at its locked version. */
function isInstalled() {
  const locked = readJson('package-lock.json').packages;
  return Object.keys(readJson('package.json').devDependencies).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(manifest) && readJson(manifest).version === locked[`node_modules/${name}`]?.version;
  });
}

if (!isInstalled()) {
  console.error('Installing dependencies. This happens once, and takes about a minute.');
  // The flags undo what an outer `npm install -g`, `npm pack --dry-run` or NODE_ENV passes down.
  // Engine warnings are hidden: the project brings the newer Node that its tools ask for.
  const command = 'npm ci --include=dev --global=false --dry-run=false --loglevel=error --no-audit --no-fund';
  const { status } = spawnSync(command, { shell: true, stdio: ['inherit', 2, 2] });
  process.exit(status ?? 1);
}
