import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { z } from 'astro/zod';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findLinkFaults } from '../../tooling/check-links';
import { katexPlugin } from '../../tooling/katex-plugins';
import { checkProps, forAuthor, oneOf } from './author-error';
import { exampleSchema } from './example-schema';
import { figure } from './figures';
import { prose } from './prose';
import { splitAtEquals } from './typeset';

const SAVER = { principal: '5000', rate: '4', n: '12', years: '3' };

test.each([
  [{ of: 'amount' }, '$5,636.36'],
  [{ of: 'amount', months: 120 }, '$7,454.16'],
  [{ of: 'amount - simpleAmount' }, '$36.36'],
  [{ of: 'amount', years: 5, minus: { years: 3 } }, '$468.62'],
  [{ of: 'ledger' }, '$5,636.35'],
  [{ of: 'ear', rate: 6, places: 2 }, '6.17%'],
  [{ of: 'halfYearlyPayment', principal: 100000, rate: 6, years: 25 }, '$639.81'],
  [{ of: 'rate' }, '4%'],
  [{ of: 'years' }, '3 years'],
  [{ of: 'n' }, '12'],
  [{ of: 'principal' }, '$5,000.00'],
  [{ of: 'ear - rate' }, '0.0742%'],
  [{ of: 'amount / principal', places: 2 }, '1.13'],
  [{ of: 'n * periods' }, '432'],
  [{ of: '1000 * growthFactor' }, '$1,127.27'],
  [{ of: 'payment', kind: 'loan', principal: 100000, rate: 6, n: 2, per: 12, years: 25 }, '$639.81'],
  [{ of: 'interest', principal: 1000, rate: 24, n: 365, days: 30 }, '$19.92'],
])('an author who asks for %j gets %s', (request, text) => expect(figure(request, SAVER)).toBe(text));

test('an equation is cut only at its outer equals signs', () => {
  expect(splitAtEquals(String.raw`A = \left(x = 1\right)^{n=2} \approx 3`)).toEqual([
    'A ',
    String.raw`= \left(x = 1\right)^{n=2} `,
    String.raw`\approx 3`,
  ]);
});

describe('a fault in the content names the file, the field and the mend', () => {
  test.each([
    [{ of: 'amont' }, /no figure called “amont”. Use one of: .*amount/],
    [{ of: 'amount', yeras: 5 }, /“yeras” is not a given/],
    [{ of: 'amount', rate: 'four' }, /rate is “four”. That is not a number/],
    [{ of: 'amount', deposit: 100 }, /does not use “deposit”. Set the method to regular-deposits/],
    [{ of: 'amount', as: 'percnt' }, /Mend “as”/],
    [{ of: 'amount', places: 'two' }, /Mend “places”/],
    [{ off: 'amount' }, /Mend “of”/],
    [{ of: 'principal', method: 'present-value' }, /also needs amount/],
  ])('<Value> with %j', (request, mend) => {
    const ask = () => forAuthor('content/lessons/01-a.mdx', '<Value>', () => figure(request, SAVER));
    expect(ask).toThrow(/^content\/lessons\/01-a.mdx: in <Value>/);
    expect(ask).toThrow(mend);
  });

  test.each([
    [{ method: 'magic' }, 'method', /Use one of: .*future-value/],
    [{ givens: { principal: 1, rate: 4, n: 12 } }, 'givens', /needs years, months or days/],
    [{ givens: { ...SAVER, deposit: 100 } }, 'givens', /does not use “deposit”. Set the method to regular-deposits/],
    [{ givens: { ...SAVER, kind: 'loan', amount: 9 } }, 'givens', /does not use “amount”/],
    [{ givens: { ...SAVER, after1: 9, 'after1-rate': 2 } }, 'givens', /after the end of the term/],
    [{ story: 'You have {money}.' }, 'story', /nothing to put in place of \{money\}/],
    [{ printed: { source: 'A', figures: { amount: 5600 } } }, 'printed.figures.amount', /in quotes/],
    [{ printed: { source: 'A', figures: { total: '5600' } } }, 'printed', /No step is called “total”/],
  ])('an example with %j', (fault, field, mend) => {
    const [issue] = exampleSchema.safeParse({
      title: 'A',
      story: 'B',
      topic: 'growth',
      difficulty: 'starter',
      givens: SAVER,
      ...fault,
    }).error.issues;
    expect([issue.path.join('.'), issue.message]).toEqual([field, expect.stringMatching(mend)]);
  });

  test('a misspelt prop', () => {
    const schema = z.strictObject({ widget: z.string(), question: z.string() });
    expect(() => checkProps(schema, { widget: 'fee', questoin: 'Why?' })).toThrow(
      /Mend “question”.*There is no prop “questoin”. Its props are: widget, question./,
    );
  });

  test('an unknown glossary term', () => {
    expect(() => oneOf([{ id: 'apr' }], 'arp', 'glossary term')).toThrow(
      'There is no glossary term “arp”. Use one of: apr.',
    );
  });

  test('broken TeX, in a lesson or in YAML', () => {
    expect(() => katexPlugin.inlineMath({ value: '\\frac{1' }, { fileURL: new URL('file:///a.mdx') })).toThrow(
      /a\.mdx: the maths .* Mend the TeX/,
    );
    expect(() => prose('content/faq.yaml', 'So $$x^$$.')).toThrow(/^content\/faq.yaml: .*KaTeX/);
  });

  test('a dead link, a dead anchor, a repeated anchor and a link that forgets the base path', async () => {
    const site = mkdtempSync(join(tmpdir(), 'links-'));
    onTestFinished(() => rmSync(site, { recursive: true }));
    mkdirSync(join(site, 'a'));
    writeFileSync(join(site, 'a/index.html'), '<p id="here"></p><p id="here"></p>');
    const links = ['/base/a/?x=1#here', 'https://elsewhere.example/', '/base/b/', '/base/a/#there', '/a/'];
    writeFileSync(join(site, 'index.html'), links.map((link) => `<a href="${link}">x</a>`).join(''));
    expect((await findLinkFaults(site, '/base/')).sort()).toEqual([
      expect.stringContaining('/base/ links to /a/, which is not a page'),
      expect.stringContaining('/base/ links to /base/a/#there, but that page has no such anchor. It has: here'),
      expect.stringContaining('/base/ links to /base/b/, which is not a page'),
      expect.stringContaining('/base/a/ uses the anchor #here twice'),
    ]);
  });
});
