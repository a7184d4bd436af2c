import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../site.ts';

/** A copy of the project at a commit, with this checkout's packages. */
export function checkOut(commit) {
  const folder = mkdtempSync(join(tmpdir(), 'interest-bench-'));
  execFileSync('git', ['clone', '--quiet', ROOT, folder]);
  execFileSync('git', ['checkout', '--quiet', commit], { cwd: folder });
  cpSync(`${ROOT}node_modules`, join(folder, 'node_modules'), { recursive: true, verbatimSymlinks: true });
  return folder;
}

export function build(folder) {
  // What an earlier build left would flatter this one.
  rmSync(join(folder, '.astro'), { recursive: true, force: true });
  const started = performance.now();
  execFileSync(process.execPath, ['node_modules/astro/bin/astro.mjs', 'build', '--force'], { cwd: folder });
  return [{ name: 'Build', value: (performance.now() - started) / 1000, unit: 's', timesAsFast: 2 }];
}
