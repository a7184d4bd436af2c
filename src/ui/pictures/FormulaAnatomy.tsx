import type { JSX } from 'preact';
import type { StepName } from '../../problem/steps/names';
import { Fresh } from '../currency/Local';
import { UNTRANSLATED } from '../display/untranslated';
import { Letter } from '../maths/mathml';

interface Props {
  /** The part to light. */
  part?: StepName;
  n: number;
  periods: number;
  /** The name of one period, such as "month". */
  period: string;
}

/** More dividing lines than this would only make grey. */
const MOST_LINES = 53;
const [ROW, MOST_GRID_HEIGHT] = [13, 91];

function cuts(count: number): number[] {
  return count > MOST_LINES
    ? []
    : Array.from({ length: Math.max(0, count - 1) }, (_, index) => ((index + 1) / count) * 100);
}

/** The formula in letters, over a picture of each of its parts. The chosen part is lit in both. */
export function FormulaAnatomy({ part, n, periods, period }: Props): JSX.Element {
  const lit = (...parts: StepName[]): string => (part && parts.includes(part) ? 'lit' : '');
  const years = Math.max(1, Math.ceil(periods / n));
  const lastYear = periods - (years - 1) * n;
  const dividers = cuts(n).map((x) => <line x1={`${x}%`} x2={`${x}%`} y2="100%" />);
  return (
    <figure class="picture anatomy" aria-label="The parts of the formula">
      <p class="drawn-maths" {...UNTRANSLATED} aria-hidden="true">
        <Letter name="A" /> = <Letter name="P" />
        <span class={lit('growthFactor')}>
          (
          <span class={lit('periodFactor')}>
            1 +{' '}
            <span class={`fraction ${lit('periodicRate')}`}>
              <span class={lit('decimalRate')}>
                <Letter name="r" />
              </span>
              <span>
                <Letter name="n" />
              </span>
            </span>
          </span>
          )
          <sup class={lit('periods')}>
            <Letter name="n" />
            <Letter name="t" />
          </sup>
        </span>
      </p>
      <p>
        <Fresh>{`A year’s rate, cut into ${n} ${n === 1 ? 'share' : 'shares'}`}</Fresh>
      </p>
      <svg height="20" aria-hidden="true">
        <rect class={lit('decimalRate')} width="100%" height="100%" />
        <rect class={lit('decimalRate', 'periodicRate')} width={`${100 / n}%`} height="100%" />
        {dividers}
      </svg>
      <p>
        <Fresh>{`One ${period}: all that you had, and one share more (not to scale)`}</Fresh>
      </p>
      <svg height="20" aria-hidden="true">
        <rect class={lit('periodFactor', 'growthFactor')} width="88%" height="100%" />
        <rect class={lit('periodFactor', 'periodicRate', 'growthFactor')} x="88%" width="12%" height="100%" />
        <line x1="88%" x2="88%" y2="100%" />
      </svg>
      <p>
        <Fresh>{`Every ${period} of the term, a year to a row`}</Fresh>
      </p>
      <svg height={Math.min(MOST_GRID_HEIGHT, years * ROW)} aria-hidden="true">
        <rect class={lit('periods', 'growthFactor')} width="100%" height={`${100 - 100 / years}%`} />
        <rect
          class={lit('periods', 'growthFactor')}
          y={`${100 - 100 / years}%`}
          width={`${(lastYear / n) * 100}%`}
          height={`${100 / years}%`}
        />
        {part === 'periodFactor' && <rect class="lit" width={`${100 / n}%`} height={`${100 / years}%`} />}
        {dividers}
        {cuts(years).map((y) => (
          <line x2="100%" y1={`${y}%`} y2={`${y}%`} />
        ))}
      </svg>
    </figure>
  );
}
