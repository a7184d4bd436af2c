import * as fc from 'fast-check';
import { deflateSync, zipSync } from 'fflate';
import { encode } from 'uqr';
import { describe, expect, test } from 'vitest';
import released from '../../testing/assignments-v1.json';
import later from '../../testing/assignments-v2.json';
import latest from '../../testing/assignments-v3.json';
import cases from '../../testing/problems.json';
import { PUBLISHED } from '../../testing/published-work';
import { DOLLARS } from '../../text/currency';
import { parseQuery, toQuery } from '../../text/query';
import { gradebookCsv } from '../export/gradebook';
import { hash } from '../practice/seeded-random';
import { addressOfPicked, readAssignment } from './assignment';
import { classResults } from './class-results';
import { textsOfFile } from './files';
import { decodeHandIn, encodeHandIn } from './hand-in';
import { handInMarker } from './mark-hand-in';
import { findHandIns, findHandInsInPaste, isLabelOf } from './paste';
import { problemsFor } from './problems';
import { namesInList } from './register';
import { restoredFrom } from './results-copy';

const LIBRARY = { examples: [], published: PUBLISHED };
const assignmentAt = (query) => readAssignment(parseQuery(query)).assignment;
const storiesOf = (query, name = '') =>
  [...problemsFor(assignmentAt(query), name, LIBRARY)].map(({ story }) => story(DOLLARS));

const TWO = 'p1=principal:5000,rate:4,years:3&p2=kind:simple,solve:interest,principal:900,rate:4,months:9';
const tried = (last, first = last, hints = 0) => ({ first, last, hints });
const codeFor = (name, attempts, query = TWO, serial = 1) =>
  encodeHandIn({ name, assignment: assignmentAt(query), attempts, serial });
const linkFor = (...parts) => `https://school.example/results/#${codeFor(...parts)}`;
const RIGHT = [tried('5636.36'), tried('27')];

function resultsOf(paste, classLists = [], isSplit = false) {
  const markHandIn = handInMarker(LIBRARY, DOLLARS);
  return classResults(
    findHandIns(paste).map(({ text, currency }) => {
      const handIn = decodeHandIn(text);
      const marking = markHandIn(handIn, { code: handIn.code, currency, isSplit });
      for (let step = marking.next(); ; step = marking.next()) if (step.done) return step.value;
    }),
    [classLists].flat().map((list, place) => ({ title: `List ${place + 1}`, names: namesInList(list) })),
  );
}

describe('a hand-in', () => {
  test.each([...released.handIns, ...later.handIns])(
    'from $name opens as released',
    ({ code, name, query, attempts }) => {
      const read = decodeHandIn(code);
      expect([read.name, toQuery(read.assignment.address), read.attempts]).toEqual([name, query, attempts]);
    },
  );

  test('keeps any name and answers', async () => {
    const text = fc.string({ unit: 'grapheme', minLength: 1, maxLength: 12 }).filter((each) => each.trim() === each);
    const property = fc.property(text, text, text, (name, first, last) => {
      const attempts = [tried(last, first, 2), tried('')];
      expect(decodeHandIn(codeFor(name, attempts))).toMatchObject({ name, attempts });
    });
    await fc.assert(property, { seed: 20261220, numRuns: 300 });
  });

  test('cut or changed anywhere is noticed, by name once the name is whole', () => {
    const code = codeFor('学生一', RIGHT);
    const nameEnds = code.indexOf('.', 3);
    for (let at = 3; at < code.length; at++) {
      expect(decodeHandIn(code.slice(0, at))).toEqual({ name: at > nameEnds ? '学生一' : undefined, fault: 'cut' });
      expect(decodeHandIn(code.slice(0, at) + (code[at] === 'a' ? 'b' : 'a') + code.slice(at + 1)).fault).toBe('cut');
    }
  });

  test.each([
    [' '.repeat(5_000_000), 'too large'],
    ['["?count=1",[[{},0,0]],1]', 'unusable'],
    ['["?count=2",[["1",0,0]],1]', 'unusable'],
  ])('with a good checksum is still refused if its contents are bad (%#)', (contents, fault) => {
    const body = `h1.QQ.${Buffer.from(deflateSync(Buffer.from(contents))).toString('base64url')}`;
    expect(decodeHandIn(`${body}.${(hash(body) >>> 0).toString(36).padStart(7, '0')}`)).toEqual({ name: 'A', fault });
  });

  test('from a newer release says so', () => expect(decodeHandIn('h3.QQ.abc')).toEqual({ name: 'A', fault: 'newer' }));

  test('of ten picked problems fits a chat message, and a QR code of at most 100 modules a side', () => {
    const query = toQuery(addressOfPicked(cases.problems.slice(10, 20).map(({ given }) => ({ problem: given }))));
    const attempts = cases.problems.slice(10, 20).map(({ exact }) => tried(exact.slice(0, -4), exact.slice(1, -4), 1));
    const link = linkFor('A student with a long name', attempts, query);
    expect(link.length).toBeLessThan(1000);
    expect(encode(link).size).toBeLessThanOrEqual(100);
  });
});

describe('a paste', () => {
  const link = linkFor('Student one', RIGHT);
  test.each([
    `Here it is: ${link}. Thanks!`,
    `"12/20/2026","${link}"\t5`,
    `<a href="${link}">mine</a>`,
    link.replace(/.{40}/g, '$&\r\n> '),
    link.replace(/.{50}/g, '$&=\n'),
    link.replace(/.{50}/g, '$& \r\n'),
    `https://filter.example/?url=${encodeURIComponent(link)}&data=1`,
    `${link}${link}\nand again ${link}`,
    `https://urldefense.com/v3/__${link.replace('#', '*')}__;Iw!!abc$`,
    `https://urldefense.proofpoint.com/v2/url?u=${link.replace(/[-_:#]/g, (mark) => `-${mark.charCodeAt(0).toString(16).toUpperCase()}`).replaceAll('/', '_')}&d=1`,
    `https://filter.example/?url=${encodeURIComponent(`https://other.example/?q=${encodeURIComponent(link)}`)}`,
    link.replace('#', '#\n'),
    link.replace('/#', '/?currency=GBP#'),
    link.split('#')[1],
  ])('gives one student from any mess (%#)', (paste) =>
    expect(resultsOf(paste)[0].rows).toMatchObject([{ name: 'Student one', score: 2, isOnly: true }]),
  );

  test.each(['results/#', 'results/%2523', 'results/*h', 'results_-23h2.QQ', 'results/~~h2.QQ.abc'])(
    'reports %s, which starts as a hand-in does',
    (end) =>
      expect(findHandIns(`https://school.example/${end}`).map(({ text }) => decodeHandIn(text))).toMatchObject([
        { fault: 'cut' },
      ]),
  );

  test('tells a link’s shortened label from a link that was cut', () => {
    const [code, start] = [link.split('#')[1], link.slice(0, 60)];
    const isLabel = (paste, whole) => isLabelOf(whole, findHandIns(paste)[0]);
    expect([`${start}…`, `${start}...`, `[${start}](x)`].map((label) => isLabel(label, [code]))).toEqual([
      true,
      true,
      true,
    ]);
    expect([isLabel(`${start} thanks`, [code]), isLabel(`${start}…`, [])]).toEqual([false, false]);
  });

  test.each([(text) => text, encodeURIComponent])('keeps the currency that its link names (%#)', (escaped) =>
    expect(resultsOf(escaped(link.replace('/#', '/?currency=GBP#')))[0].rows[0].currency.code).toBe('GBP'),
  );

  test('keeps assignments apart, shows a second hand-in, and counts a slip once for each student', () => {
    const [first, second] = resultsOf(
      [
        linkFor('B', [tried('5050.17'), tried('')]),
        linkFor('A', [tried('5636.36', '5050.17', 2), tried('27')]),
        linkFor('C', [tried('1')], 'count=1'),
        linkFor('b ', [tried('5636.36', '5050.17'), tried('')]),
      ].join('\n'),
    );
    expect(
      first.rows.map(({ name, turn, score, firstTries, hints }) => [name, turn, score, firstTries, hints]),
    ).toEqual([
      ['A', 1, 2, 1, 2],
      ['B', 1, 0, 0, 0],
      ['b', 2, 1, 0, 0],
    ]);
    expect(first.slips).toMatchObject([{ mistake: { id: 'years-as-periods' }, students: ['A', 'B'] }]);
    expect(second.rows).toHaveLength(1);
  });

  test.each([
    ['x'.repeat(3_000_001), /3,000,000 characters/],
    ['#h1.a '.repeat(1001), /1,000 hand-ins/],
  ])('past a limit is refused (%#)', (paste, message) => expect(() => findHandInsInPaste(paste)).toThrow(message));

  test.each([
    [
      TWO,
      [
        [0, false],
        [2, true],
      ],
    ],
    [
      `${TWO}&feedback=after`,
      [
        [0, true],
        [2, false],
      ],
    ],
  ])('hand-ins pasted newest first keep their order, and the right one counts (%#)', (query, rows) => {
    const [results] = resultsOf(`${linkFor('A', RIGHT, query, 2)} ${linkFor('A', [tried(''), tried('')], query, 1)}`);
    expect(results.rows.map(({ score, counts }) => [score, counts])).toEqual(rows);
  });

  test('finding someone else’s error is not making it', () => {
    const query = 'p1=skill:find-the-error,principal:3000,rate:6,years:4,variant:1';
    const [{ question }] = problemsFor(assignmentAt(query), '', LIBRARY);
    const chosen = question.options.find(({ isRight }) => isRight).value;
    expect(resultsOf(linkFor('A', [tried(chosen)], query))[0]).toMatchObject({ slips: [], rows: [{ score: 1 }] });
  });

  test('names and answers stay text in the CSV', () => {
    const [results] = resultsOf(linkFor('=1+1,"x"', [tried('=FV(4%/12,36,0,-5000)'), tried('@a')]));
    expect(gradebookCsv(results).split('\r\n')[1]).toBe(`"'=1+1,""x""",1,1,1,2,1,0,1,0,"'=FV(4%/12,36,0,-5000)","'@a"`);
  });
});

describe('a class’s marks', () => {
  const rowsOf = (...links) => resultsOf(links.join('\n'))[0].rows;
  const csvOf = (...parts) =>
    gradebookCsv(resultsOf(...parts)[0])
      .trim()
      .split('\r\n');
  const WRONG = [tried('1'), tried('1')];

  test('each student is marked on their own figures', () => {
    const query = 'p1=kind:simple,solve:interest,principal:1000,rate:5,years:2&figures=own';
    const answers = ['A', 'B'].map((name) => {
      const [principal, rate] = storiesOf(query, name)[0]
        .replaceAll(',', '')
        .match(/[\d.]*\d/g);
      return ((principal * rate * 2) / 100).toFixed(2);
    });
    expect(answers[0]).not.toBe(answers[1]);
    const links = [
      ['A', answers[0]],
      ['B', answers[1]],
    ].map(([name, typed]) => linkFor(name, [tried(typed)], query));
    expect(rowsOf(...links).map(({ score }) => score)).toEqual([1, 1]);
  });

  test('an answer that is only close scores nothing', () =>
    expect(rowsOf(linkFor('A', [tried('5636'), tried('27')]))).toMatchObject([
      { score: 1, problems: [{ last: { verdict: 'close' } }, {}] },
    ]));

  test('an answer that was shown scores nothing, and the CSV says so', () =>
    expect(csvOf(linkFor('A', [{ ...RIGHT[0], isShown: true }, RIGHT[1]]))[1]).toBe(
      '"A",1,1,1,2,1,0,0,1,"5636.36","27","Problem 1 shown"',
    ));

  test('of right, wrong and right again, the last counts', () => {
    const rows = rowsOf(...[RIGHT, WRONG, RIGHT].map((work, index) => linkFor('A', work, TWO, index + 1)));
    expect(rows.map(({ score, counts }) => [score, counts])).toEqual([
      [2, false],
      [0, false],
      [2, true],
    ]);
  });

  test('a later hand-in from another device counts, though it is that device’s first', () => {
    const made = [
      [WRONG, 1, 100],
      [[RIGHT[0], WRONG[1]], 2, 200],
      [RIGHT, 1, 300],
    ];
    const codes = made.map(([attempts, serial, time]) =>
      encodeHandIn({ name: 'A', assignment: assignmentAt(TWO), attempts, serial, time }),
    );
    expect(rowsOf(...codes).at(-1)).toMatchObject({ turn: 3, score: 2, counts: true });
  });

  test('with feedback held back, a second hand-in does not pass for the first', () =>
    expect(csvOf(linkFor('A', RIGHT, `${TWO}&feedback=after`, 2))[1]).toMatch(/^"A",2,0,2,/));

  test('a name is one student with either apostrophe', () =>
    expect(resultsOf(`${linkFor("O'A", WRONG)} ${linkFor('O’A', RIGHT, TWO, 2)}`)[0].students).toHaveLength(1));

  test('two first hand-ins under one name are pointed out, and count as two students once split', () => {
    const links = `${linkFor('A', RIGHT)} ${linkFor('a', WRONG)}`;
    expect(resultsOf(links)[0]).toMatchObject({ students: [{ name: 'A' }], sharedNames: [{ name: 'A', people: 2 }] });
    expect(csvOf(links).map((line) => line.split(',').at(-1))).toEqual(['May be two people', '1', '1']);
    expect(resultsOf(links, [], true)[0].rows).toMatchObject([
      { name: 'A (1)', score: 2, counts: true },
      { name: 'a (2)', score: 0, counts: true },
    ]);
  });

  test('a correction is not taken for a second person', () => {
    const mended = [tried('5636.36', '1'), tried('27', '1')];
    expect(resultsOf(`${linkFor('A', WRONG)} ${linkFor('A', mended, TWO, 2)}`)[0].sharedNames).toEqual([]);
  });

  test('each class is held to its own list, though they have the same homework', () => {
    const links = ['Red one', 'Red two', 'Blue one', 'Blue two'].map((name) => linkFor(name, RIGHT)).join(' ');
    const classes = resultsOf(links, ['Red one\nRed two\nRed three', 'Blue one\nBlue two', 'Green one\nGreen two']);
    expect(classes.map(({ students }) => students.map(({ name, rows }) => `${name}: ${rows.length}`))).toEqual([
      ['Red one: 1', 'Red two: 1', 'Red three: 0'],
      ['Blue one: 1', 'Blue two: 1'],
    ]);
  });

  test('a class list orders and spells the CSV, leaves a blank row for the missing, and keeps a number’s zeros', () => {
    const links = ['00123', 'Eleve Un', 'Student two'].map((name) => linkFor(name, RIGHT)).join(' ');
    const lines = csvOf(links, 'Two, Student\n7\tStudent three\tthree@school.example\nÉlève Un');
    expect(lines.slice(1).map((line) => /^".*?"(,\d*){3}/.exec(line)[0])).toEqual([
      '"Two, Student",1,1,2',
      '"Student three",,,',
      '"Élève Un",1,1,2',
      `"'00123",1,1,2`,
    ]);
  });
});

describe('a file', () => {
  const link = linkFor('Student one', RIGHT);
  const csv = `Horodaté;Lien\r\n21/12/2026;"${link}"\r\n`;
  const textOf = (bytes) =>
    textsOfFile('work.zip', bytes)
      .map(({ text }) => text)
      .join(' ');
  const runs = link.match(/.{1,70}/g).map((text) => `<w:r><w:rPr><w:b/></w:rPr><w:t>${text}</w:t></w:r>`);
  const document = zipSync({ 'word/document.xml': Buffer.from(`<w:p>${runs.join('')}</w:p>`) });
  const base64 = Buffer.from(csv).toString('base64').replace(/.{76}/g, '$&\r\n');
  test.each([
    ['Windows-1252', Buffer.from(csv, 'latin1')],
    ['UTF-16', Buffer.from(`\ufeff${csv}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(csv, 'utf16le').swap16()],
    ['a zip', zipSync({ 'form.csv': Buffer.from(csv) })],
    ['a document in a zip', zipSync({ 'class/one.docx': document, 'class/broken.docx': document.slice(0, 40) })],
    [
      'mail in base64',
      Buffer.from(`Content-Transfer-Encoding: base64\r\nX: y\r\n\r\n${base64}\r\n\r\nFrom here on\r\n--end--`),
    ],
  ])('in %s gives its hand-in', (_, bytes) =>
    expect(resultsOf(textOf(bytes))[0].rows).toMatchObject([{ name: 'Student one', score: 2 }]),
  );

  test('of a sort that is not read is still named, so that it can be reported', () =>
    expect(textsOfFile('class.zip', zipSync({ 'one.pdf': Buffer.from(link), '.DS_Store': Buffer.from('') }))).toEqual([
      { name: 'one.pdf', text: '' },
    ]));

  test.each([
    [later.copy, 'Student one\nStudent two', 0],
    [latest.copy, 'Surname,Forename\none,Student\ntwo,Student', 2],
  ])('that was saved as a copy restores its hand-ins, class list and splits (%#)', (copy, list, splits) => {
    const text = JSON.stringify(copy);
    const { classLists, splitCodes } = restoredFrom(text);
    expect([resultsOf(text)[0].rows[0].name, classLists[0].text, splitCodes.length]).toEqual([
      'Student one',
      list,
      splits,
    ]);
  });
});
