import type { JSX } from 'preact';
import { Decimal, toCents } from '../../calc/decimal';
import { futureValue, periodicRateOf, simpleInterest } from '../../calc/growth';
import { yearsOf } from '../../problem/givens/term';
import { accountOf, isRepaid } from '../../problem/steps/setting';
import { Columns, spread, type Layer } from '../pictures/Columns';
import { LabelledStrip, percentOf, Strip, StripLabels, type Part } from '../pictures/Strip';
import { counted, money, roundSum, type Draw, type Scene } from './scene';

// One sum, growing or losing value.

/** A slice thinner than this share of its bar is hard to see on a phone. */
const THINNEST = 0.03;

function Lens({ whole }: { whole: Part['tone'] }): JSX.Element {
  return (
    <svg class="lens" viewBox="0 0 100 60">
      <path class={`tone-${whole}`} d="M64,1.6A29,29 0 0 0 64,58.4z" />
      <path class="tone-rate" d="M64,1.6h12v56.8h-12z" />
      <g>
        <circle cx="0" cy="30" r="7" />
        <circle cx="70" cy="30" r="29" />
        <path d="M-2,23.3L61,2.4M-2,36.7L61,57.6" />
      </g>
    </svg>
  );
}

export const onePeriod: Draw = ({ step, figure, words, stake, stakeWords, unlessAsked }) => {
  const change = figure('periodFactor').minus(1);
  if (change.isZero()) return undefined;
  const isLoss = change.isNeg();
  const slice = money(stake.times(change).abs());
  const sliceWords = step.rule.id === 'periodicRate' ? unlessAsked(slice) : slice;
  const rate = words.periodicRate.replace('−', '');
  const whole =
    step.rule.id === 'periodicRate'
      ? ({ tone: 'lost', words: 'is taken away' } as const)
      : ({ tone: 'paid', words: `keeps ${stakeWords}` } as const);
  const parts: Part[] = isLoss
    ? [
        { tone: 'paid', size: change.plus(1), figure: `1 − ${rate}`, words: `of ${stakeWords} is kept` },
        { tone: 'rate', size: change.neg(), figure: rate, words: `is lost: ${sliceWords} in a ${words.period}` },
      ]
    : [
        { ...whole, size: new Decimal(1), figure: 'The 1' },
        { tone: 'rate', size: change, figure: `The ${rate}`, words: `adds ${sliceWords} in a ${words.period}` },
      ];
  const isThin = change.abs().lt(THINNEST);
  return {
    says: `One ${words.period} ${isLoss ? 'takes' : 'adds'} ${sliceWords} ${isLoss ? 'from' : 'to'} ${stakeWords}.`,
    view: (
      <>
        <div class="magnified">
          <Strip parts={parts} />
          {isThin && <Lens whole={isLoss ? 'paid' : whole.tone} />}
          {isThin && <span>zoom</span>}
        </div>
        <StripLabels parts={parts} />
      </>
    ),
  };
};

/** The periods that the growth factor multiplies through. An APY and continuous compounding have none, so go by years. */
function periodsOf({ step: { scope }, has, figure, words }: Scene): {
  rate: Decimal;
  simpleRate: Decimal;
  count: Decimal;
  period: string;
} {
  if (has('periodFactor')) {
    const rate = figure('periodFactor').minus(1);
    return { rate, simpleRate: rate, count: figure(has('periods') ? 'periods' : 'n'), period: words.period };
  }
  const rate = periodicRateOf({ ...accountOf({ ...scope.givens, rate: figure('rate') }, scope.kind), per: 1 });
  return { rate, simpleRate: figure('decimalRate'), count: yearsOf(scope.givens), period: 'year' };
}

export const everyPeriod: Draw = (scene) => {
  const { rate, simpleRate, count, period } = periodsOf(scene);
  const last = count.floor().toNumber();
  if (last < 2 || rate.isZero()) return undefined;
  const { stake, stakeWords, step, has, result } = scene;
  const after = (periods: number): Decimal =>
    futureValue({ principal: stake, rate, n: 1, years: new Decimal(periods) });
  const logOfGrowth = Math.log1p(rate.toNumber());
  const isLoss = rate.isNeg();
  const numbers = spread(isLoss ? 0 : 1, last);
  // Heights are shares of the tallest column, since the sums themselves may be too large for a float.
  const heights = numbers.map((number) => Math.exp((isLoss ? number : number - last) * logOfGrowth));
  const onStake = Math.min(1, simpleRate.div(rate).toNumber()) * (heights[0] ?? 0);
  const layers: Layer[] = isLoss
    ? [
        { tone: 'paid', heights, words: 'left' },
        { tone: 'lost', heights: heights.map((share) => 1 - share), words: 'lost' },
      ]
    : [
        {
          tone: 'simple',
          heights: heights.map(() => onStake),
          words: `on ${stake.lt(1e7) ? stakeWords : 'the principal'}`,
        },
        { tone: 'compound', heights: heights.map((height) => height - onStake), words: 'on earlier interest' },
      ];
  const changeIn = (number: number): string =>
    `${period} ${counted(number)}${isLoss ? ' loses' : ':'} ${money(after(number - 1).times(rate.abs()))}`;
  const adding = isRepaid(step.scope) ? `What each ${period} would add with nothing paid` : `What each ${period} adds`;
  const subject = isLoss ? `What is left of ${stakeWords} after each ${period}` : adding;
  const total = `The whole ${has('periodFactor') && !has('periods') ? 'year' : 'term'}: × ${result}`;
  const caption = numbers.length < last ? `${subject} (${numbers.length} of the ${counted(last)} are drawn)` : subject;
  return {
    says: `${changeIn(1)}, and ${changeIn(last)}`,
    caption,
    view: <Columns layers={layers} ends={[changeIn(1), changeIn(last)]} />,
    total,
  };
};

/** Within one period there is no interest on interest to part from the rest. */
function partsOfInterest({ step, figure }: Scene, interest: Decimal): Part[] {
  const terms = {
    principal: figure('principal'),
    rate: figure('decimalRate'),
    n: 1,
    years: yearsOf(step.scope.givens),
  };
  const simple = Decimal.min(toCents(simpleInterest(terms)), toCents(interest));
  return [
    { tone: 'simple', size: simple, words: 'simple interest' },
    { tone: 'compound', size: toCents(interest).minus(simple), words: 'interest on interest' },
  ];
}

export const grown: Draw = (scene) => {
  const { step, figure, words } = scene;
  const principal = figure('principal');
  const gain = step.value.minus(principal);
  if (gain.isZero()) return undefined;
  if (gain.isNeg()) {
    const parts: Part[] = [
      { tone: 'paid', size: step.value, words: `${words.growthFactor} of it is left` },
      { tone: 'lost', size: gain.neg(), words: 'lost' },
    ];
    return {
      says: `Of ${roundSum(principal)}, ${words.growthFactor} is left.`,
      view: <LabelledStrip brace={`the ${roundSum(principal)} at the start`} parts={parts} />,
    };
  }
  // The interest's two parts may be too thin to label here.
  const [simple, compound] = partsOfInterest(scene, gain) as [Part, Part];
  const parts: Part[] = [
    { tone: 'paid', size: principal, words: roundSum(principal) },
    { ...simple, words: 'its interest' },
    { ...compound, words: undefined },
  ];
  const brace = `${words.growthFactor} times as much`;
  return {
    says: `${roundSum(principal)} with its interest is ${brace}.`,
    view: <LabelledStrip brace={brace} parts={parts} />,
  };
};

export const interestSplit: Draw = (scene) => {
  const { step, figure, unlessAsked } = scene;
  if (toCents(step.value).lte(0)) return undefined;
  const parts = partsOfInterest(scene, step.value).map((part) => ({ ...part, figure: unlessAsked(money(part.size)) }));
  const principal = figure('principal');
  return {
    says: `The interest is ${parts.map(({ figure, words }) => `${figure} of ${words}`).join(' and ')}.`,
    view: (
      <>
        {step.value.lt(principal) && (
          <div class="zoomed" style={{ '--from': `${percentOf(principal, figure('amount'))}%` }}>
            <Strip parts={[{ tone: 'paid', size: principal }, ...parts]} />
            <p>zoom on the interest</p>
          </div>
        )}
        <LabelledStrip parts={parts} />
      </>
    ),
  };
};
