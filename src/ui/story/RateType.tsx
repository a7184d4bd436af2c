import type { JSX } from 'preact';
import { CHANGES } from '../../problem/givens/givens';
import type { FieldSet } from '../../problem/link/story';
import { withSuffix } from '../../problem/givens/second';
import type { Texts } from '../../text/query';
import { useCurrency } from '../currency/Local';
import { Menu } from './Menu';

type Type = 'rate' | 'apy';

interface Props {
  id: string;
  set: Pick<FieldSet, 'texts' | 'suffix'>;
  /** The change that sets this rate, such as `after1-`. Without it, this is the first rate. */
  prefix?: string;
  isDebt?: boolean;
  /** The figure is a lender's APR, whose meaning depends on the country. */
  isApr?: boolean;
  onChange: (changes: Texts) => void;
}

const CHOICES = {
  savings: [
    ['rate', 'A yearly rate, before compounding'],
    ['apy', 'APY or AER, with compounding included'],
  ],
  debt: [
    ['rate', 'A yearly rate, before compounding (a US APR)'],
    ['apy', 'Effective, with compounding included (a UK or EU APR)'],
  ],
} as const;

export const rateTypeIn = (texts: Texts, prefix = ''): Type => (texts[`${prefix}apy`] === undefined ? 'rate' : 'apy');

/** Says what sort of rate the figure before it is. Later rates of the same sort change with the first. */
export function RateType({ id, set: { texts, suffix }, prefix = '', isDebt, isApr, onChange }: Props): JSX.Element {
  const { code } = useCurrency();
  const type = rateTypeIn(texts, prefix);
  const effective = isDebt ? 'a year, effective' : code === 'USD' ? 'APY' : 'AER';
  const faces = isApr
    ? { rate: 'APR, as in the US', apy: 'APR, as in the UK or EU' }
    : { rate: 'a year', apy: effective };

  function choose(chosen: string): void {
    const prefixes = prefix ? [prefix] : ['', ...CHANGES.map((change) => `${change}-`)];
    const changes = prefixes
      .filter((each) => texts[each + type] !== undefined)
      .flatMap((each) => [
        [each + type, undefined],
        [each + chosen, texts[each + type]],
      ]);
    onChange(withSuffix(Object.fromEntries(changes) as Texts, suffix));
  }

  return (
    <Menu
      id={`${id}${suffix}-${prefix}type`}
      name={`${prefix}rate-type${suffix}`}
      label={prefix ? 'The sort of new rate' : 'The sort of rate'}
      text={type}
      face={faces[type]}
      choices={CHOICES[isDebt ? 'debt' : 'savings']}
      onInput={choose}
    />
  );
}
