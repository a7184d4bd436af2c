import { rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../src/tooling/find-browser.ts';
import { ROOT, serve } from '../site.ts';
import { blocking } from './blocking.ts';
import { build, checkOut } from './building.ts';
import { kept, loading } from './loading.ts';
import { century, marking, markingWorking, typing } from './responding.ts';
import { scaling } from './scaling.ts';

const BENCHMARKS = { typing, marking, working: markingWorking, century, loading, kept, blocking, scaling };
const { values, positionals } = parseArgs({ options: { against: { type: 'string' } }, allowPositionals: true });
const chosen = positionals.length > 0 ? positionals : Object.keys(BENCHMARKS);

const verdict = (isMet, target) => (target === undefined ? '' : `${isMet ? 'meets' : 'MISSES'} ${target}`);

function describe({ name, value, unit, atMost, timesAsFast }, before) {
  const figure = (number) => `${number.toFixed(unit ? 1 : 4)} ${unit}`;
  const cells = [figure(value), verdict(value <= atMost, atMost)];
  if (before) {
    const ratio = before.value / value;
    cells.push(`was ${figure(before.value)}`, `${ratio.toFixed(2)} ×`, verdict(ratio >= timesAsFast, timesAsFast));
  }
  return cells.map((cell) => cell.padEnd(15)).join('') + name;
}

function print([rows, earlier]) {
  for (const [index, row] of rows.entries()) console.log(describe(row, earlier?.[index]));
}

const unknown = chosen.find((name) => !(name in BENCHMARKS));
if (unknown) throw new Error(`There is no benchmark “${unknown}”. Use: ${Object.keys(BENCHMARKS).join(', ')}.`);

const others = values.against ? [checkOut(values.against)] : [];
const folders = [ROOT, ...others];
print(folders.map(build));
const servers = await Promise.all(
  folders.map((folder) => serve(process.execPath, [`${folder}/dist/_server/serve.mjs`])),
);
const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, CPU slowed four times, slow 4G`);
  for (const name of chosen) {
    const results = [];
    for (const { address } of servers) results.push(await BENCHMARKS[name](browser, address));
    print(results);
  }
} finally {
  await browser.close();
  for (const { stop } of servers) stop();
  for (const folder of others) rmSync(folder, { recursive: true });
}
