import type { Outline } from '../../steps/draft';
import { termInYears } from '../../steps/growth';
import { asPercent, exp, minus, plus, power, times } from '../../steps/line';
import type { Sentence, StepRule } from '../../steps/step-rule';
import { say } from '../../steps/words';
import type { Problem } from '../kind';
import { ear } from './rates';

/** Adds to a future value the steps that its example asks for. */
export function withExtras(outline: Outline, { givens, extras = [], asks }: Problem): Outline {
  const rules: StepRule[] = [];
  const results: Outline['results'] = [...outline.results];
  if (extras.includes('ear') && !givens.apy) {
    const yearFactor = givens.n === 'continuous' ? exp('decimalRate') : power('periodFactor', 'n');
    const sentence = 'This is how much the balance grows in any one year.';
    rules.push({ ...ear, task: 'Find the effective annual rate', sentence, line: asPercent(minus(yearFactor, 1)) });
    results.push('ear');
  }
  if (extras.includes('simple'))
    rules.push(
      {
        id: 'simpleInterest',
        title: 'Simple interest',
        task: 'Find the simple interest',
        sentence: 'This is the interest if only the principal ever earned any.',
        picture: 'equalYears',
        symbols: 'P r t',
        line: times('principal', 'decimalRate', termInYears(givens)),
        unit: 'money',
      },
      {
        id: 'simpleAmount',
        title: 'Amount with simple interest',
        task: 'Add it to the principal',
        sentence: 'This falls short of the final amount by the interest on interest.',
        symbols: 'P + P r t',
        line: plus('principal', 'simpleInterest'),
        unit: 'money',
      },
    );
  const conclusion: Sentence = (words, figureOf) => {
    const sentences = [
      say(outline.conclusion, words, figureOf),

      asks === 'ear' && `The effective annual rate is ${words.ear}.`,
    ];
    return sentences.filter(Boolean).join(' ');
  };
  return { rules: [...outline.rules, ...rules], results, conclusion };
}
