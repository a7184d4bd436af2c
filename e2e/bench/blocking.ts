import { deflateRawSync } from 'node:zlib';
import { hash, seededRandom } from '../../src/course/practice/seeded-random.ts';
import { appears, finished, onPhone, showSeed } from './phone.ts';

/** A class's hand-ins for twenty problems. Of ten answers, eight are right, one has a common slip and one is noise. */
function classOf(students) {
  const random = seededRandom('class');
  const principals = Array.from({ length: 20 }, (_, index) => 1000 + 100 * index);
  const query = `?${principals.map((principal, index) => `p${index + 1}=principal:${principal},rate:4,years:3`).join('&')}`;
  const links = Array.from({ length: students }, (_, student) => {
    const rows = principals.map((principal) => {
      const factor = [random(100_000, 150_000) / 1e5, (1 + 0.04 / 12) ** 3][random(0, 9)] ?? (1 + 0.04 / 12) ** 36;
      return [(principal * factor).toFixed(2), 0, 0];
    });
    const parts = [Buffer.from(`Student ${student}`), deflateRawSync(JSON.stringify([query, rows, 1]))];
    const body = `h1.${parts.map((part) => part.toString('base64url')).join('.')}`;
    return `/results/#${body}.${(hash(body) >>> 0).toString(36).padStart(7, '0')}`;
  });
  return links.join('\n');
}

const HARD_SKILLS = 'skills=find-rate,find-time,regular-deposits,loan-payment&count=50';
const FIVE_CHANGES = [1, 2, 3, 4, 5]
  .map((place) => `after${place}=${place * 7}&after${place}-rate=${place}.5`)
  .join('&');
const FALSE_LINES = Array.from({ length: 30 }, (_, line) => `5000(1 + 0.04/12)^${line + 1} = ${6000 + line}.17`);

const marked = (page) => appears(page, '[data-verdict]:not(:empty)');

const focus = (page, name) => page.evaluate((selector) => document.querySelector(selector).focus(), `[name=${name}]`);

async function type(page, name, text) {
  await focus(page, name);
  await page.keyboard.type(text, { delay: 150 });
}

async function paste(page, name, text) {
  await page.context().grantPermissions(['clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await focus(page, name);
  await page.keyboard.press('ControlOrMeta+V');
}

async function answerWrongly(page) {
  await type(page, 'answer', '7.77\n');
  await marked(page);
}

/** Each is a name, an address, what is done there, and any target against the other commit. */
const JOBS = [
  [
    'A new seed for 200 problems with their key',
    `worksheet/?${HARD_SKILLS}&versions=4&key=1`,
    async (page) => {
      await showSeed(page);
      await type(page, 'seed', 'monday');
      await finished(page);
    },
    1.5,
  ],
  [
    'The largest daily CSV',
    'calculator/?principal=1e12&rate=10000&n=365&years=100&schedule=ledger',
    (page) =>
      Promise.all([page.waitForEvent('download'), page.getByRole('button', { name: 'Download CSV by day' }).click()]),
    3,
  ],
  [
    'Starting on an assignment of 50 problems',
    `assignment/?${HARD_SKILLS}`,
    async (page) => {
      await type(page, 'student', 'A student\n');
      await appears(page, '#problem-50');
      await type(page, 'answer', '4.25');
    },
  ],
  [
    'Pasting 300 hand-ins of 20 problems',
    'results/',
    async (page) => {
      await paste(page, 'hand-ins', classOf(300));
      await appears(page, '.class-table');
    },
    5,
  ],
  [
    'Marking 30 false lines',
    'check/?principal=5000&rate=4&years=3',
    async (page) => {
      await paste(page, 'working', FALSE_LINES.join('\n'));
      await page.keyboard.press('Control+Enter');
      await marked(page);
    },
  ],
  ['Diagnosing a loan’s rate', 'check/?kind=loan&solve=rate&principal=200000&payment=1300&years=30', answerWrongly],
  ['Diagnosing five changes', `check/?principal=900&deposit=5&rate=4&n=365&years=40&${FIVE_CHANGES}`, answerWrongly],
];

/** The longest task since this was last asked, or since the page opened. Tasks under 50 ms are not reported. */
async function longestTask(page) {
  await page.waitForTimeout(300);
  return page.evaluate(() => Math.max(0, ...window.longTasks.splice(0)));
}

export async function blocking(browser, site) {
  const rows = [];
  for (const [name, address, act, timesAsFast] of JOBS) {
    await onPhone(browser, site + address, async (page) => {
      rows.push({ name: `${name}, longest task in opening`, value: await longestTask(page), unit: 'ms' });
      const started = performance.now();
      await act(page);
      rows.push({ name: `${name}, in all`, value: (performance.now() - started) / 1000, unit: 's', timesAsFast });
      rows.push({ name: `${name}, longest task`, value: await longestTask(page), unit: 'ms', atMost: 200 });
    });
  }
  return rows;
}
