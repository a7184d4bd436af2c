import { Decimal } from '../../calc/decimal';
import { effectiveRate } from '../../calc/rates';
import { balanceAt, splitOverTime, type Split } from '../../calc/split';
import { termOfStages, type Stages } from '../../calc/stages';
import { fieldsOf } from '../../problem/givens/givens';
import { convertsRate, solve, type Problem } from '../../problem/kinds/kind';
import { offersIn, rankedRate } from '../../problem/steps/offers';
import type { Tone } from '../../ui/pictures/layout';

// A small picture of a problem, from its own figures, for an index.

export const [WIDTH, HEIGHT] = [72, 54];

export interface Shape {
  tone: Tone;
  as: 'block' | 'line' | 'dot';
  path: string;
}

/** Parts that stack, from the bottom up. */
type Layers = [Tone, (split: Split) => Decimal][];

const SAVINGS: Layers = [
  ['paid', ({ paidIn, balance }) => Decimal.min(paidIn, balance)],
  ['simple', ({ simpleAmount, balance }) => Decimal.min(simpleAmount, balance)],
  ['compound', ({ balance }) => balance],
];
const MOST_COLUMNS = 6;

const round = (length: number): number => Number(length.toFixed(1));
const box = (left: number, top: number, width: number, height: number): string =>
  `M${round(left)},${round(top)}h${round(width)}v${round(height)}h${-round(width)}z`;

/** A bar for each rate, as quoted and then with what is added to it. */
function bars(rates: [quoted: Decimal, whole: Decimal][], tones: [Tone, Tone]): Shape[] {
  const longest = Decimal.max(...rates.flat());
  const rows =
    rates.length === 1
      ? rates.flatMap(([quoted, whole]) => [
          [quoted, quoted],
          [quoted, whole],
        ])
      : rates;
  // Rates are close, so the bars start part of the way along, to show the gaps.
  const from = Decimal.max(0, longest.minus(longest.minus(Decimal.min(...rates.flat())).times(3)));
  const lengthOf = (rate = from): number => rate.minus(from).div(longest.minus(from).plus('1e-9')).toNumber() * WIDTH;
  const pitch = HEIGHT / rows.length;
  return rows.flatMap(([quoted, whole], row) =>
    [whole, quoted].map((rate, part): Shape => ({
      tone: part === 0 ? tones[1] : tones[0],
      as: 'block',
      path: box(0, (row + 0.2) * pitch, lengthOf(rate), pitch * 0.6),
    })),
  );
}

function scaleFor(all: Stages[]): { pointOf: (years: Decimal, sum: Decimal) => [number, number] } {
  const term = Decimal.max(...all.map(termOfStages), '1e-9');
  const top = Decimal.max(...all.flatMap((stages) => splitOverTime(stages).map(({ balance }) => balance)), '1e-9');
  return {
    pointOf: (years, sum) => [
      round(years.div(term).toNumber() * WIDTH),
      round((1 - Math.max(0, sum.div(top).toNumber())) * HEIGHT),
    ],
  };
}

function curves(all: Stages[], dotAt?: 'start' | 'end'): Shape[] {
  const { pointOf } = scaleFor(all);
  const lines = all.map((stages) => splitOverTime(stages, 12).map(({ years, balance }) => pointOf(years, balance)));
  const dot = lines[0]?.at(dotAt === 'start' ? 0 : -1);
  return [
    { tone: 'balance', as: 'block', path: `M${lines[0]?.join(' ')}V${HEIGHT}H0z` },
    ...(dotAt === 'end' ? [{ tone: 'other', as: 'line', path: `M0,${dot?.[1]}H${WIDTH}` } as const] : []),
    ...lines.map((line, index): Shape => ({
      tone: index === 0 ? 'balance' : 'other',
      as: 'line',
      path: `M${line.join(' ')}`,
    })),
    ...(dotAt ? [{ tone: 'balance', as: 'dot', path: `M${dot}h0` } as const] : []),
  ];
}

function bands(stages: Stages): Shape[] {
  const { pointOf } = scaleFor([stages]);
  const splits = splitOverTime(stages, 12);
  return [...SAVINGS].reverse().map(([tone, sumOf]) => ({
    tone,
    as: 'block',
    path: `M${splits.map((split) => pointOf(split.years, sumOf(split))).join(' ')}V${HEIGHT}H0z`,
  }));
}

function columns(stages: Stages, splits: Split[], layers: Layers): Shape[] {
  const { pointOf } = scaleFor([stages]);
  const pitch = WIDTH / splits.length;
  return [...layers].reverse().map(([tone, sumOf]) => {
    const boxes = splits.map((split, place) => {
      const [, top] = pointOf(split.years, sumOf(split));
      return box((place + 0.12) * pitch, top, pitch * 0.76, HEIGHT - top);
    });
    return { tone, as: 'block', path: boxes.join('') };
  });
}

/** What is left at even steps through the term. */
function runDown(stages: Stages, tone: Tone): Shape[] {
  const splits = Array.from({ length: MOST_COLUMNS }, (_, place) => {
    const years = termOfStages(stages).times(place).div(MOST_COLUMNS);
    const balance = balanceAt(stages, years);
    return { years, balance, paidIn: balance, simpleAmount: balance };
  });
  return columns(stages, splits, [[tone, ({ balance }) => balance]]);
}

export function thumbnailOf(problem: Problem): Shape[] {
  const { kind, unknown, givens } = problem;
  const { stages, answer, second, withoutOverpaying } = solve(problem);
  const [{ rate, n }] = stages;
  if (unknown === 'offers')
    return bars(
      offersIn(givens).map((offer) => [offer.rate, rankedRate(offer)]),
      ['simple', 'compound'],
    );
  if (convertsRate(fieldsOf(givens))) return bars([[rate, effectiveRate(rate, n)]], ['simple', 'compound']);
  if (unknown === 'apr') return bars([[rate.times(100), answer]], ['interest', 'other']);
  const other = second ?? withoutOverpaying;
  if (other) return curves([stages, other.stages]);
  if (kind.isRepaid || kind.losesValue) return runDown(stages, kind.isRepaid ? 'paid' : 'balance');
  if (unknown === 'principal') return curves([stages], 'start');
  if (['rate', 'years', 'periods'].includes(unknown)) return curves([stages], 'end');
  const yearly = splitOverTime(stages, MOST_COLUMNS - 1);
  return n === 1 && termOfStages(stages).gte(4) ? columns(stages, yearly, SAVINGS) : bands(stages);
}
