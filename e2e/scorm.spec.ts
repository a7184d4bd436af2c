import { readFileSync } from 'node:fs';
import { DOMParser } from '@xmldom/xmldom';
import { strFromU8, unzipSync } from 'fflate';
import { answer, button, expect, expectAccessible, feedback, field, test, visit } from './fixtures.ts';
import { ROOT } from './site.ts';

const PICKED = [
  { problem: { principal: '5000', rate: '4', years: '3' }, words: '</script><b>{principal}</b> at {rate} for {term}?' },
  { problem: { example: 'one-month-on-a-card' } },
];
const FOLDER = '/lms/files/7/';

const { suspended } = JSON.parse(readFileSync(`${ROOT}src/testing/assignments-v3.json`, 'utf8'));

async function packageOf(page, query = '', picked = PICKED) {
  await page.context().unrouteAll();
  await page.addInitScript(
    (text) => localStorage.setItem('interest-on-interest:picked', text),
    JSON.stringify({ version: 1, value: picked }),
  );
  await visit(page, `/homework/?from=picked&currency=GBP&title=Week <1>${query}`);
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download as SCORM 1.2').click()]);
  return unzipSync(readFileSync(await download.path()));
}

/** Serves the package from a sub-folder, in a frame below scorm-again, with nothing else of the site to be had. */
async function launch(page, files, saved = {}) {
  await page.context().unrouteAll();
  await page.context().route('**/*', (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname === '/lms/')
      return route.fulfill({ contentType: 'text/html', body: '<html lang="en"><title>Course</title>' });
    if (pathname === '/lms/popup/')
      return route.fulfill({ contentType: 'text/html', body: `<iframe src="${FOLDER}index.html">` });
    const name = pathname.replace(FOLDER, '');
    expect(Object.keys(files)).toContain(name);
    return route.fulfill({
      contentType: `text/${name.split('.')[1].replace('js', 'javascript')}`,
      body: Buffer.from(files[name]),
    });
  });
  await page.goto('/lms/');
  await page.addScriptTag({ path: `${ROOT}node_modules/scorm-again/dist/scorm12.min.js` });
  await page.evaluate(
    ([cmi, source]) => {
      window.API = new window.Scorm12API({});
      window.API.loadFromJSON(
        { cmi: { ...cmi, core: { student_id: 's7', student_name: 'One, Student', ...cmi.core } } },
        '',
      );
      window.refused = [];
      const set = window.API.LMSSetValue.bind(window.API);
      window.API.LMSSetValue = (name, value) =>
        set(name, value) === 'true' ? 'true' : window.refused.push(name) && 'false';
      window.API.on(
        'LMSCommit',
        () => (window.committed = JSON.parse(JSON.stringify(window.API.renderCommitCMI(false))).cmi),
      );
      document.body.innerHTML = `<iframe title="Homework" src="${source}" style="width:100%;height:95vh">`;
    },
    [saved, `${FOLDER}index.html`],
  );
  return page.frameLocator('iframe');
}

const committed = (page) => page.evaluate(() => window.committed);

async function leave(page) {
  await page.locator('iframe').evaluate((element) => (element.src = 'about:blank'));
  await expect.poll(() => page.evaluate(() => window.API.isTerminated())).toBe(true);
  return committed(page);
}

async function answerBoth(frame) {
  await answer(frame.locator('#problem-1'), '5636.36');
  await answer(frame.locator('#problem-2'), '19.92');
}

test('a SCORM package names its student, diagnoses, resumes and reports each answer', async ({ page }) => {
  const files = await packageOf(page);
  const manifest = new DOMParser().parseFromString(strFromU8(files['imsmanifest.xml']), 'text/xml');
  expect([...manifest.getElementsByTagName('file')].map((file) => file.getAttribute('href')).sort()).toEqual(
    Object.keys(files)
      .filter((name) => name !== 'imsmanifest.xml')
      .sort(),
  );

  let frame = await launch(page, files);
  await expect(frame.locator('h1')).toHaveText('Week <1>');
  await expect(frame.locator('main')).toContainText('Student One');
  await expect(frame.locator('#problem-1 .story')).toHaveText('</script><b>£5,000</b> at 4% for 3 years?');
  await answer(frame.locator('#problem-1'), '5050.17');
  await expect(feedback(frame.locator('#problem-1'))).toHaveAttribute('data-mistake', /years-as-periods/);
  await expect(frame.getByRole('link', { name: /Review this/ })).toHaveAttribute('href', /^http.*\d\/lessons\//);
  await answer(frame.locator('#problem-2'), '19.92');
  await expectAccessible(page, ['light']);
  const left = await leave(page);
  expect(left.core).toMatchObject({ exit: 'suspend', lesson_status: 'incomplete', score: { raw: '50' } });

  frame = await launch(page, files, { suspend_data: left.suspend_data });
  await expect(field(frame.locator('#problem-2'), 'answer')).toHaveValue('19.92');
  await answer(frame.locator('#problem-1'), '5636.36');
  await button(frame, 'Hand in').click();
  await expect(frame.getByText('You scored 2 out of 2')).toBeVisible();
  expect(await committed(page)).toMatchObject({
    core: { lesson_status: 'completed', score: { raw: '100' } },
    interactions: {
      0: { id: 'problem-1', student_response: '5636.36', result: 'correct' },
      1: { id: 'problem-2', student_response: '19.92', result: 'correct' },
    },
  });
  expect(await page.evaluate(() => window.refused)).toEqual([]);
});

test('with feedback held back, a SCORM package reports only the first hand-in', async ({ page }) => {
  const frame = await launch(page, await packageOf(page, '&feedback=after'));
  await answer(frame.locator('#problem-2'), '19.92');
  await expect.poll(async () => (await committed(page))?.core.score.raw).toBe('');
  await button(frame, 'Hand in').click();
  await button(frame, 'Hand in anyway').click();
  await answer(frame.locator('#problem-1'), '5636.36');
  await button(frame, 'Hand in').click();
  expect((await committed(page)).core.score.raw).toBe('50');
});

test('opening a package changes no score, though it has been replaced or its work names no assignment', async ({
  page,
}) => {
  const files = await packageOf(page);
  let frame = await launch(page, files);
  await answerBoth(frame);
  await button(frame, 'Hand in').click();
  const { suspend_data: data } = await leave(page);
  const core = { lesson_status: 'passed', score: { raw: '100' } };

  frame = await launch(page, files, { core, suspend_data: data });
  await expect(frame.getByText('Your score is 100%')).toBeVisible();
  await button(frame, 'Hand in').click();
  expect((await leave(page)).core).toMatchObject({ ...core, session_time: expect.stringMatching(/^\d+:\d\d:\d\d$/) });

  const reordered = await packageOf(page, '', PICKED.toReversed());
  frame = await launch(page, reordered, { core, suspend_data: data });
  await expect(frame.getByText('they start afresh')).toBeVisible();
  expect((await leave(page)).core).toMatchObject(core);

  frame = await launch(page, reordered, { core, suspend_data: suspended.version1 });
  await expect(field(frame.locator('#problem-1'), 'answer')).toHaveValue('5636.36');
  await expect(feedback(frame.locator('#problem-2'))).toHaveAttribute('data-verdict', 'wrong');
  expect((await leave(page)).core).toMatchObject(core);
});

test('another package’s data does not stop work being saved', async ({ page }) => {
  const files = await packageOf(page);
  await answerBoth(await launch(page, files, { suspend_data: 'page=4|done' }));
  const frame = await launch(page, files, { suspend_data: (await leave(page)).suspend_data });
  await expect(field(frame.locator('#problem-2'), 'answer')).toHaveValue('19.92');
});

for (const failure of ['refuses', 'throws']) {
  test(`“Handed in” waits for an LMS that ${failure}, and then sends only changes, to have the score`, async ({
    page,
  }) => {
    const frame = await launch(page, await packageOf(page));
    await expect(frame.locator('h1')).toBeVisible();
    // As Moodle does, it counts a value as sent before the request is made.
    await page.evaluate((how) => {
      const [values, counted] = [{}, {}];
      Object.assign(window, { isDown: true, server: {} });
      window.API.LMSSetValue = (name, value) => ((values[name] = value), 'true');
      window.API.LMSCommit = () => {
        const changed = Object.entries(values).filter(([name, value]) => counted[name] !== value);
        Object.assign(counted, values);
        if (window.isDown && how === 'throws') throw new Error('No connection');
        if (!window.isDown) Object.assign(window.server, Object.fromEntries(changed));
        return String(!window.isDown);
      };
    }, failure);
    await answerBoth(frame);
    await button(frame, 'Hand in').click();
    await expect(frame.getByText('could not be reached')).toBeVisible();
    await expect(frame.getByText('Handed in.')).toHaveCount(0);
    await page.evaluate(() => (window.isDown = false));
    await button(frame, 'Hand in').click();
    await expect(frame.getByText('Handed in.')).toBeVisible();
    expect(await page.evaluate(() => window.server)).toMatchObject({
      'cmi.core.score.raw': '100',
      'cmi.core.lesson_status': 'completed',
      'cmi.interactions.1.result': 'correct',
    });
  });
}

for (const opened of [{ lesson_mode: 'review' }, { credit: 'no-credit' }]) {
  test(`nothing is recorded with ${JSON.stringify(opened)}`, async ({ page }) => {
    const frame = await launch(page, await packageOf(page), { core: { ...opened, score: { raw: '50' } } });
    await answerBoth(frame);
    await button(frame, 'Hand in').click();
    await expect(frame.locator('main')).toContainText(/recorded score is 50%.*Nothing is being recorded/);
    expect(await page.evaluate(() => [window.API.cmi.core.score.raw, window.API.cmi.suspend_data])).toEqual(['50', '']);
  });
}

test('the LMS is found from a frame in a popup', async ({ page }) => {
  const frame = await launch(page, await packageOf(page));
  await expect(frame.locator('h1')).toBeVisible();
  await leave(page);
  const [popup] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate(() => {
      window.API = new window.Scorm12API({});
      window.API.loadFromJSON({ cmi: { core: { student_name: 'Two, Student' } } }, '');
      window.open('/lms/popup/');
    }),
  ]);
  await expect(popup.frameLocator('iframe').locator('main')).toContainText('Student Two');
});
