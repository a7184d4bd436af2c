import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { at } from '../../testing/questions';
import { parseExpression } from '../../text/expression';
import { Formula } from './Formula';
import { letter, toMathml } from './mathml';

const bare = (node) => render(node).replace(/ [\w-]+="[^"]*"/g, '');
const drawn = (text) => bare(toMathml(parseExpression(text), letter));

test.each([
  ['1.005^(12*3)', '<msup><mn>1.005</mn><mrow><mn>12</mn><mo>×</mo><mn>3</mn></mrow></msup>'],
  ['(a+1)/(2)', '<mfrac><mrow><mi>a</mi><mo>+</mo><mn>1</mn></mrow><mn>2</mn></mfrac>'],
  ['2^(1/n)', '<msup><mn>2</mn><mrow><mn>1</mn><mi>/</mi><mi>n</mi></mrow></msup>'],
  ['(1/2)^3', '<msup><mrow><mo>(</mo><mfrac><mn>1</mn><mn>2</mn></mfrac><mo>)</mo></mrow><mn>3</mn></msup>'],
  ['2.50', '<mn>2.50</mn>'],
])('%s is drawn as it is meant', (text, mathml) => expect(drawn(text)).toBe(mathml));

test('a step breaks at its equals signs, and its figures keep their letters’ colours', () => {
  const step = at('principal=5000&rate=4&years=3').solution.steps.find(({ id }) => id === 'interest');
  const html = render(h(Formula, { step }));
  expect(html.split('</math></span>').map((each) => each.replace(/<[^>]*>/g, ''))).toEqual([
    'A−P',
    '≈5,636.36−5,000',
    '=636.36',
    '',
  ]);
  expect(html).toContain('<mn class="var-P">5,000</mn>');
});
