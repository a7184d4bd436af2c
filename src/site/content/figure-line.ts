import { fieldsOf, isFrequencyName, type FieldName, type Givens } from '../../problem/givens/givens';
import type { Problem } from '../../problem/kinds/kind';
import { describeGiven } from '../../problem/steps/given-words';
import { fillIn } from '../../text/format';

/** The givens that tell examples apart, in the order that they are listed. `#` is the figure. */
const PHRASES: Partial<Record<FieldName, string>> = {
  principal: '#',
  amount: 'goal #',
  deposit: '# a {period}',
  payment: '# a {period}',
  down: '# down',
  rate: '# {n}',
  rate2: 'or # {n2}',
  apy: '# APY',
  'after1-rate': 'then #',
  term: '#',
  fee: '# fee',
  extra: '# extra',
  inflation: '# inflation',
  paid: 'after payment #',
  nth: 'payment #',
};

function phrasesOf(givens: Givens): string[] {
  const given = fieldsOf(givens);
  const beside = (name: string): string =>
    isFrequencyName(name) && !givens[name] ? '' : (describeGiven(givens, name) ?? '');
  return Object.entries(PHRASES)
    .filter(([field]) => given.includes(field as FieldName) && !(field === 'principal' && givens.principal?.isZero()))
    .map(([field, phrase]) =>
      fillIn(phrase, beside)
        .replace('#', () => describeGiven(givens, field) ?? '')
        .trim(),
    );
}

/** A problem's figures on one line: "$8,000 · 4.5% quarterly · 18 months". */
export function figureLine({ givens, second }: Problem): string {
  const first = phrasesOf(givens);
  const others = second ? phrasesOf(second.givens).filter((phrase) => !first.includes(phrase)) : [];
  return [...first, ...others.map((phrase) => `against ${phrase}`)].join(' · ');
}
