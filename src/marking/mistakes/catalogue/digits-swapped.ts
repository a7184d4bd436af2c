import { Decimal, roundTo } from '../../../calc/decimal';
import type { MistakeFile } from '../mistake';

/** The figure with one digit and the next exchanged, counting from the left. */
function swapped(value: Decimal, place: number, places: number): Decimal | undefined {
  if (value.lte(0) || value.e > 14 || places < 0) return undefined;
  const digits = [...roundTo(value, places).toFixed(places).replace('.', '')];
  const [first, second] = [digits[place], digits[place + 1]];
  if (!first || !second || first === second || (place === 0 && second === '0')) return undefined;
  digits.splice(place, 2, second, first);
  return new Decimal(`${digits.join('')}e-${places}`);
}

export default {
  name: 'Two digits swapped',
  verdict: 'wrong',
  feedback: ({ wrong }) => `${wrong} has the right digits, with two neighbours the wrong way round.`,
  tell: 'Read the answer back against the calculator.',
  lesson: 'common-mistakes/#estimate-first',
  isClerical: true,
  slips: [0, 1, 2, 3, 4, 5, 6, 7].map((place) => ({
    step: 'answer',
    unit: 'money',
    value: (right, _setting, places) => swapped(right, place, places),
  })),
} satisfies MistakeFile;
