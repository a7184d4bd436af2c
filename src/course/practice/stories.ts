import { Decimal } from '../../calc/decimal';
import type { Sentence } from '../../problem/steps/step-rule';
import { say } from '../../problem/steps/words';
import type { Texts } from '../../text/query';

// Worksheets are rebuilt from these ranges and from the order of the draws, so neither may change.

/** A whole number from `low` to `high`, both included. */
export type Random = (low: number, high: number) => number;

export type Level = 0 | 1 | 2;

export type Stories = Record<string, Sentence>;
export type Story = 'savings' | 'cd' | 'loan' | 'card';
type Range = readonly [low: number, high: number];

const REALISTIC: Record<Story, { principal: Range; rate: Range; years: Range; frequencies: string[] }> = {
  savings: { principal: [500, 20_000], rate: [2, 5], years: [2, 15], frequencies: ['12', '4', '365'] },
  cd: { principal: [1000, 40_000], rate: [3, 6], years: [2, 5], frequencies: ['12', '4', '2', '365'] },
  loan: { principal: [1000, 15_000], rate: [5, 12], years: [2, 6], frequencies: ['12', '4'] },
  card: { principal: [500, 5000], rate: [16, 29], years: [2, 3], frequencies: ['12', '365'] },
};

/** Figures get less round as the level rises. */
const PRINCIPAL_STEP = [500, 100, 10] as const;
const RATE_STEP = ['1', '0.25', '0.05'] as const;

/** How each story opens when a sum is left to grow. */
export const OPENINGS: Record<Story, Sentence> = {
  savings: ({ principal, rate, n, term }) =>
    `You put ${principal} in a savings account that pays ${rate} a year, compounded ${n}, and leave it for ${term}.`,
  cd: ({ principal, term, rate, n }) =>
    `You lock ${principal} in a certificate of deposit for ${term}. It pays ${rate} a year, compounded ${n}.`,
  loan: ({ principal, rate, n, term }) =>
    `You borrow ${principal} at ${rate} a year, compounded ${n}, and repay nothing for ${term}.`,
  card: ({ rate, n, principal, term }) =>
    `A credit card charges ${rate} a year, compounded ${n}. A balance of ${principal} goes unpaid for ${term}, with no fees.`,
};

const ALL_STORIES = Object.keys(OPENINGS) as Story[];

export function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[random(0, items.length - 1)] as Item;
}

export function drawMultiple(random: Random, [low, high]: Range, step: number | string): string {
  const count = (bound: number): number => new Decimal(bound).div(step).ceil().toNumber();
  return new Decimal(step).times(random(count(low), count(high))).toFixed();
}

export function drawRate(random: Random, level: Level, story: Story): string {
  return drawMultiple(random, REALISTIC[story].rate, RATE_STEP[level]);
}

export interface DrawnAccount {
  story: Story;
  principal: string;
  rate: string;
  n: string;
  term: Texts;
}

/** Level 0 is monthly with round figures, level 1 adds other frequencies, and level 2 gives the term in months. */
export function drawAccount(random: Random, level: Level, stories: readonly Story[] = ALL_STORIES): DrawnAccount {
  const story = pick(random, stories);
  const ranges = REALISTIC[story];
  const years = random(...ranges.years);
  return {
    story,
    principal: drawMultiple(random, ranges.principal, PRINCIPAL_STEP[level]),
    rate: drawRate(random, level, story),
    n: level === 0 ? '12' : pick(random, ranges.frequencies),
    term: level === 2 ? { months: String(Math.min(years, 6) * 12 - 6) } : { years: String(years) },
  };
}

export function drawGrowingSum(random: Random, level: Level): Texts {
  const { term, ...account } = drawAccount(random, level);
  return { ...account, ...term };
}

/** A loan with a term in whole years. Mortgages come from level 1. */
export function drawLoan(random: Random, level: Level): Record<'story' | 'principal' | 'rate' | 'years', string> {
  const story = pick(random, level === 0 ? ['loan', 'car'] : ['loan', 'car', 'mortgage']);
  const isHome = story === 'mortgage';
  const years = isHome ? pick(random, [15, 20, 25, 30]) : random(3, 6);
  return {
    story,
    principal: isHome ? drawMultiple(random, [120_000, 450_000], 5000) : drawMultiple(random, [4000, 30_000], 1000),
    rate: drawRate(random, level, isHome ? 'cd' : 'loan'),
    years: String(years),
  };
}

/** The chosen story, or the first, and any sentences that follow it. */
export function storyFor(stories: Stories, { story }: Texts, ...more: Sentence[]): Sentence {
  const sentences = [stories[story ?? ''] ?? Object.values(stories)[0] ?? '', ...more];
  return (words, figureOf) => sentences.map((sentence) => say(sentence, words, figureOf)).join(' ');
}

export function isDebt({ story }: Texts): boolean {
  return story === 'loan' || story === 'card';
}
