import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../src/tooling/find-browser.ts';
import { ROOT, serve } from '../site.ts';
import { blocking } from './blocking.ts';
import { loading } from './loading.ts';
import { century, marking, markingWorking, typing } from './responding.ts';
import { scaling } from './scaling.ts';

const BENCHMARKS = { typing, marking, working: markingWorking, century, loading, blocking, scaling };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);

function describe({ name, value, unit, atMost, atLeast }) {
  const isMet = value <= (atMost ?? Infinity) && value >= (atLeast ?? 0);
  const target = atMost ?? atLeast;
  const verdict = target === undefined ? '' : `${isMet ? 'meets' : 'MISSES'} ${target}`;
  return `${`${value.toFixed(unit ? 1 : 4)} ${unit}`.padEnd(11)} ${verdict.padEnd(12)} ${name}`;
}

const unknown = chosen.find((name) => !(name in BENCHMARKS));
if (unknown) throw new Error(`There is no benchmark “${unknown}”. Use: ${Object.keys(BENCHMARKS).join(', ')}.`);

const { address, stop } = await serve(process.execPath, [`${ROOT}dist/_server/serve.mjs`]);
const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, CPU slowed four times, slow 4G`);
  for (const name of chosen) for (const row of await BENCHMARKS[name](browser, address)) console.log(describe(row));
} finally {
  await browser.close();
  stop();
}
