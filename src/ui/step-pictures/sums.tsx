import { Decimal, toCents } from '../../calc/decimal';
import { yearsOf } from '../../problem/givens/term';
import { operandsOf } from '../../problem/steps/draft';
import type { Name } from '../../problem/steps/names';
import { isFalling, isRepaid } from '../../problem/steps/setting';
import { LabelledStrip, Rows, type Part, type Row } from '../pictures/Strip';
import { money, roundSum, type Draw, type Drawn, type Scene } from './scene';

// Sums set side by side, or cut into their parts.

export function inRows(caption: string, rows: Row[]): Drawn | undefined {
  if (rows.every(({ parts }) => parts.every(({ size }) => size.lte(0)))) return undefined;
  return {
    says: rows.map(({ label, figure }) => `${label}: ${figure}.`).join(' '),
    caption,
    view: <Rows rows={rows} />,
  };
}

function inParts(parts: Part[], brace?: string): Drawn | undefined {
  if (parts.some(({ size }) => toCents(size).lte(0))) return undefined;
  return {
    says: `${brace ?? 'A bar'} in parts: ${parts.map(({ figure, words }) => `${figure} ${words}`).join(', and ')}.`,
    view: <LabelledStrip brace={brace} parts={parts} />,
  };
}

/** The sum at the start, and under it the sum at the end. */
function startAndEnd({ figure }: Scene, start: string, end: string): Row[] {
  const [principal, amount] = [figure('principal'), figure('amount')];
  const parts: Part[] = [
    { tone: 'paid', size: Decimal.min(principal, amount), words: amount.lt(principal) ? 'left' : 'put in' },
    { tone: 'interest', size: amount.minus(principal), words: 'interest' },
    { tone: 'lost', size: principal.minus(amount), words: 'lost' },
  ];
  return [
    { label: 'Start', figure: start, parts: [{ tone: 'paid', size: principal }] },
    { label: 'End', figure: end, parts },
  ];
}

export const growthNeeded: Draw = (scene) => {
  const { figure, result } = scene;
  return inRows(
    `The end is ${result} times the start`,
    startAndEnd(scene, roundSum(figure('principal')), roundSum(figure('amount'))),
  );
};

export const discounted: Draw = (scene) => {
  const { step, figure, words, result } = scene;
  const amount = figure('amount');
  if (toCents(amount).eq(toCents(step.value))) return undefined;
  if (step.rule.id !== 'realAmount')
    return inRows(
      `× ${words.growthFactor} goes forwards, so ÷ ${words.growthFactor} goes back`,
      startAndEnd(scene, result, roundSum(amount)),
    );
  return inParts(
    [
      { tone: 'balance', size: step.value, figure: result, words: 'is what it buys' },
      { tone: 'lost', size: amount.minus(step.value), figure: 'the rest', words: 'is higher prices' },
    ],
    `The balance of ${money(amount)}`,
  );
};

export const equalYears: Draw = ({ step, result, unlessAsked }) => {
  const years = yearsOf(step.scope.givens);
  if (years.lte(1)) return undefined;
  const isLoss = isFalling(step.scope);
  const each = unlessAsked(money(step.value.div(years)));
  const words = `${isLoss ? 'lost' : 'added'} in each year, always the same`;
  return inParts(
    [{ tone: isLoss ? 'other' : 'simple', size: step.value, cuts: years.toNumber(), figure: each, words }],
    `${result} in all`,
  );
};

export const paidAndInterest: Draw = ({ step, figure, words, result }) => {
  if (isFalling(step.scope)) return undefined;
  const findsTotal = step.rule.id === 'amount' || step.rule.id === 'owed';
  const interest = findsTotal ? figure('interest') : step.value;
  const paid = isRepaid(step.scope) ? figure('principal') : figure('amount').minus(interest);
  const parts: Part[] = [
    { tone: 'paid', size: paid, figure: roundSum(paid), words: isRepaid(step.scope) ? 'principal' : 'paid in' },
    {
      tone: step.scope.kind.compounds ? 'interest' : 'simple',
      size: interest,
      figure: findsTotal ? words.interest : result,
      words: 'interest',
    },
  ];
  return inParts(parts, `${findsTotal ? result : money(paid.plus(interest))} in all`);
};

const TAKEN: Partial<Record<Name, string>> = {
  fee: 'fee',
  lumpSum: 'paid off',
  interest: 'lost',
  down: 'deposit',
  downPayment: 'deposit',
};

export const takenOff: Draw = ({ step, figure, result, solution }) => {
  const [whole, taken] = operandsOf(step.rule) as [Name, Name];
  const left = solution.say(step.rule.title, {}, step.scope).toLowerCase();
  return inParts(
    [
      { tone: 'paid', size: step.value, figure: result, words: left },
      { tone: 'lost', size: figure(taken), figure: roundSum(figure(taken)), words: TAKEN[taken] },
    ],
    roundSum(figure(whole)),
  );
};

export const gap: Draw = ({ step, solution, result }) => {
  const sides = operandsOf(step.rule).flatMap(
    (name) => solution.steps.find(({ id }) => id === step.scope.found[name]) ?? [],
  );
  const smaller = Decimal.min(...sides.map(({ value }) => value));
  const tone = step.rule.id === 'saved' ? 'interest' : 'balance';
  const rows = sides
    .sort((one, other) => one.value.cmp(other.value))
    .map(({ scope, title, value, shown }): Row => ({
      label: scope.label?.split(',')[0] ?? title,
      figure: shown,
      parts: [
        { tone, size: smaller, words: 'in both' },
        { tone: 'gap', size: value.minus(smaller), words: `the gap: ${result}` },
      ],
    }));
  return inRows('The two, side by side', rows);
};
