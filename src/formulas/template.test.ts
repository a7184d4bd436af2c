import { parse } from 'node-html-parser';
import { describe, expect, test } from 'vitest';
import { spoiledRules } from '../mistakes/catalogue';
import { METHODS } from '../working/all-methods';
import { growthFactor } from '../working/growth-steps';
import { operandsOf } from '../working/plan';
import { restatesValue } from '../working/working';
import { formulaTemplate } from './template';
import { splitAtEquals } from './typeset';

const slotsIn = (node) => [
  ...new Set(node.querySelectorAll('[data-slot]').map((slot) => slot.getAttribute('data-slot'))),
];

describe.each(METHODS)('$id', (method) => {
  test('every figure has a slot in both the HTML and the MathML, and no stand-in is left', () => {
    for (const rule of [...method.rules, ...spoiledRules(method)]) {
      const template = parse(formulaTemplate(rule));
      const wanted = new Set([...(restatesValue(rule) ? [] : operandsOf(rule)), 'result']);
      for (const part of ['.katex-html', 'math']) {
        const figures = slotsIn(template.querySelector(part)).filter((name) => !name.endsWith('Sign'));
        expect(new Set(figures), rule.line).toEqual(wanted);
      }
      expect(template.textContent, rule.line).not.toMatch(/98765|[≡∼]/);
    }
  });
});

test('a power keeps its base and exponent apart for a screen reader', () => {
  const power = parse(formulaTemplate(growthFactor)).querySelectorAll('msup').at(-1);
  expect(slotsIn(power)).toEqual(['periodFactor', 'periods']);
});

test('an equation is cut only at its outer equals signs', () => {
  expect(splitAtEquals(String.raw`A = \left(x = 1\right)^{n=2} \approx 3`)).toEqual([
    'A ',
    String.raw`= \left(x = 1\right)^{n=2} `,
    String.raw`\approx 3`,
  ]);
});
