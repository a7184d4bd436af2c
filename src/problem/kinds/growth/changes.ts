import { ZERO, type Decimal } from '../../../calc/decimal';
import { formatTime } from '../../../text/format';
import type { Givens } from '../../givens/givens';
import { termOf, yearsOf } from '../../givens/term';
import { place, type Draft, type PlacedRule, type Placing } from '../../steps/draft';
import { lone, minus, plus } from '../../steps/line';
import type { StepName } from '../../steps/names';
import { hasDeposits, isFalling, perYear, quotedChanges, type Setting } from '../../steps/setting';
import type { StepRule } from '../../steps/step-rule';
import { DEPOSITS } from './deposits';
import { ONE_SUM } from './one-sum';

// Changes along the way cut the term into stages. Each is an ordinary problem, and hands its balance on.

interface StagePart {
  givens: Givens;
  start: Decimal;
  years: Decimal;
  lumpSum: Decimal;
  /** Whether the problem's unknown rate or deposit still holds here. */
  usesUnknown: boolean;
  label: string;
  suffix: string;
}

/** A stage is worked forwards to its amount or its length, or backwards to its principal. */
type StageSetting = Setting & { unknown: 'amount' | 'years' | 'principal' };

function stagesIn({ givens, unknown }: Setting): StagePart[] {
  const changes = quotedChanges(givens);
  let { rate, apy, n, deposit } = givens;
  let usesUnknown = unknown === 'rate' || unknown === 'deposit';
  return [undefined, ...changes].map((change, index) => {
    if (change?.rate) [rate, apy] = [change.apy ? undefined : change.rate, change.apy];
    if ((unknown === 'rate' && change?.rate) || (unknown === 'deposit' && change?.deposit)) usesUnknown = false;
    n = change?.n ?? n;
    deposit = change?.deposit ?? deposit;
    const isPaying = (unknown === 'deposit' && usesUnknown) || deposit?.isZero() === false;
    const start = change?.after ?? ZERO;
    const end = changes[index]?.after ?? (unknown === 'years' ? undefined : yearsOf(givens));
    const years = end?.minus(start) ?? ZERO;
    const payments = isPaying && { deposit: deposit ?? ZERO, per: perYear(givens), timing: givens.timing };
    return {
      givens: { rate, apy, n, part: givens.part, ...payments, ...(end && termOf(years)) },
      start,
      years,
      lumpSum: change?.add ?? ZERO,
      usesUnknown,
      label: `Stage ${index + 1}`,
      suffix: `-stage${index + 1}`,
    };
  });
}

/** A stage's own steps, as far as the one that finds its unknown. */
function rulesOf(setting: StageSetting, { start }: StagePart): StepRule[] {
  const { rules } = (hasDeposits(setting) ? DEPOSITS : ONE_SUM)[setting.unknown](setting);
  const needed = rules.slice(0, rules.findIndex(({ id }) => id === setting.unknown) + 1);
  const from = start.isZero() ? 'the start' : `${formatTime(start)} in`;
  return needed.map((rule, index) => {
    const { sentence } = rule;
    if (index > 0) return rule;
    return {
      ...rule,
      sentence: (words, figureOf) =>
        `This stage runs from ${from}. ${typeof sentence === 'string' ? sentence : sentence(words, figureOf)}`,
    };
  });
}

/** Applies a stage's lump sum to the balance carried, or undoes it when going backwards. */
function lumpSumRule({ lumpSum, start }: StagePart, direction: 1 | -1): StepRule {
  const verb = lumpSum.isNeg() ? 'taken out' : 'paid in';
  return {
    id: 'opening',
    title: `${direction > 0 ? 'After' : 'Before'} the ${lumpSum.isNeg() ? 'withdrawal' : 'lump sum'}`,
    task: `Allow for the ${lumpSum.isNeg() ? 'withdrawal' : 'lump sum'}`,
    sentence: (words) => `${words.lumpSum} is ${verb} after ${formatTime(start)}.${direction > 0 ? '' : ' Undo that.'}`,
    line: (lumpSum.times(direction).isNeg() ? minus : plus)('carried', 'lumpSum'),
    unit: 'subtotal',
  };
}

function reworded(rules: StepRule[], id: StepName, changes: Partial<StepRule>): StepRule[] {
  return rules.map((rule) => (rule.id === id ? { ...rule, symbols: undefined, ...changes } : rule));
}

function closingRules(setting: StageSetting, stage: StagePart, isAnswer: boolean): StepRule[] {
  const rules = rulesOf(setting, stage);
  if (setting.unknown === 'years')
    return reworded(rules, 'years', {
      id: 'stageYears',
      title: 'Years in this stage',
      picture: undefined,
      unit: 'number',
      counts: 'years',
    });
  const task = hasDeposits(setting) ? 'Find its closing balance' : 'Multiply by its opening balance';
  if (isAnswer) return reworded(rules, 'amount', { task, sentence: 'Only now round to the cent.' });
  return reworded(rules, 'amount', {
    title: 'Balance at its end',
    task,
    sentence: 'Keep every digit, since the work goes on from here.',
    unit: 'subtotal',
  });
}

/** Works each stage in turn. The last finds `lastUnknown`. */
function forwards(problem: Setting, stages: StagePart[], lastUnknown: 'amount' | 'years'): PlacedRule[] {
  const steps: PlacedRule[] = [];
  for (const stage of stages) {
    const isLast = stage === stages.at(-1);
    const carried = steps.at(-1)?.id;
    const unknown = isLast ? lastUnknown : 'amount';
    const givens = {
      ...stage.givens,
      principal: carried ? undefined : problem.givens.principal,
      amount: unknown === 'years' ? problem.givens.amount : undefined,
    };
    const setting: StageSetting = { kind: problem.kind, unknown, givens, isStage: true };
    const isAnswer = isLast && (problem.unknown === 'amount' || problem.unknown === 'interest');
    const suffix = isAnswer ? '' : stage.suffix;
    const opening = stage.lumpSum.isZero() ? [] : [lumpSumRule(stage, 1)];
    const placing: Placing = {
      suffix,
      label: stage.label,
      supplied: { lumpSum: stage.lumpSum.abs() },
      found: {
        ...(carried && { carried, principal: opening.length > 0 ? `opening${suffix}` : carried }),
        ...(stage.usesUnknown && { [problem.unknown]: problem.unknown }),
      },
    };
    steps.push(...place(setting, [...opening, ...closingRules(setting, stage, isAnswer)], placing).steps);
  }
  return steps;
}

/** The steps that take the principal to its final balance, as a figure on the way to something else. */
export function throughStages(problem: Setting): PlacedRule[] {
  return forwards(problem, stagesIn(problem), 'amount');
}

/** Discounts the goal through each stage, the last first. */
function backwards(problem: Setting, stages: StagePart[]): PlacedRule[] {
  const steps: PlacedRule[] = [];
  for (const stage of [...stages].reverse()) {
    const isFirst = stage === stages[0];
    const later = steps.at(-1)?.id;
    const givens = { ...stage.givens, amount: later ? undefined : problem.givens.amount };
    const setting: StageSetting = { kind: problem.kind, unknown: 'principal', givens, isStage: true };
    const sentence = `Go back through the stage: ${hasDeposits(setting) ? 'take away the deposits, and divide' : 'divide its closing balance'} by its factor.`;
    const rules = reworded(
      rulesOf(setting, stage),
      'principal',
      isFirst ? { sentence } : { sentence, title: 'Balance at its start', unit: 'subtotal' },
    );
    const suffix = isFirst ? '' : stage.suffix;
    const placing: Placing = {
      suffix,
      label: stage.label,
      supplied: { lumpSum: stage.lumpSum.abs() },
      found: { carried: `principal${suffix}`, ...(later && { amount: later }) },
    };
    steps.push(...place(setting, stage.lumpSum.isZero() ? rules : [...rules, lumpSumRule(stage, -1)], placing).steps);
  }
  return steps;
}

function forAmount(problem: Setting): Draft {
  const stages = stagesIn(problem);
  const addedLater = stages.reduce(
    (total, { givens, years, lumpSum }) =>
      total.plus(lumpSum).plus(years.times(perYear(givens)).times(givens.deposit ?? 0)),
    ZERO,
  );
  const paidIn = addedLater.isZero() ? lone('principal') : plus('principal', 'addedLater');
  const later = addedLater.isZero() ? '' : ' and everything paid in later, less any withdrawals';
  const interest: StepRule = {
    id: 'interest',
    title: isFalling(problem) ? 'Value lost' : 'Interest',
    task: `Find the ${isFalling(problem) ? 'value lost' : 'interest'}`,
    picture: 'paidAndInterest',
    sentence: isFalling(problem)
      ? `Take the value at the end from the starting value${later}.`
      : `Take away the principal${later}.`,
    line: isFalling(problem) ? minus(paidIn, 'amount') : minus('amount', paidIn),
    unit: 'money',
  };
  const { steps, scope } = place(problem, [interest], { found: { amount: 'amount' }, supplied: { addedLater } });
  return {
    steps: [...forwards(problem, stages, 'amount'), ...steps],
    scope,
    results: ['amount', 'interest'],
    conclusion: ({ term, amount, interest }) =>
      isFalling(problem)
        ? `After ${term} it is worth ${amount}, having lost ${interest}.`
        : `After ${term} the balance is ${amount}, and ${interest} of interest has been earned.`,
  };
}

function forTime(problem: Setting): Draft {
  const stages = stagesIn(problem);
  const throughStages = forwards(problem, stages, 'years');
  const years: StepRule = {
    id: 'years',
    title: 'Time',
    task: 'Find the whole time',
    sentence: 'Add the years before the last stage.',
    picture: 'timeToGoal',
    symbols: 't',
    line: plus('stageStart', 'stageYears'),
    unit: 'years',
  };
  const placing = { found: { stageYears: throughStages.at(-1)?.id }, supplied: { stageStart: stages.at(-1)?.start } };
  const { steps, scope } = place(problem, [years], placing);
  return {
    steps: [...throughStages, ...steps],
    scope,
    results: ['years'],
    conclusion: ({ amount, years }) => `It gets to ${amount} in ${years}.`,
  };
}

/** A rate or deposit that runs through several stages has no one formula, so it is stated and then shown to work. */
function byTrial(problem: Setting, id: 'rate' | 'deposit'): Draft {
  const trial: StepRule = {
    id,
    title: id === 'rate' ? 'Annual rate at the start' : 'Each deposit at the start',
    task: `Search for the first ${id}`,
    sentence: ({ amount }) => `No one formula covers every stage. Try values until the stages below end at ${amount}.`,
    symbols: id === 'rate' ? 'r' : 'D',
    line: lone(id),
    unit: id === 'rate' ? 'percent' : 'money',
  };
  const { steps, scope } = place(problem, [trial]);
  return {
    steps: [...steps, ...throughStages(problem)],
    scope,
    results: [id],
    conclusion: (words) =>
      `To get to ${words.amount} in ${words.term}, start at ${words[id]} a ${id === 'rate' ? 'year' : words.period}.`,
  };
}

function forPrincipal(problem: Setting): Draft {
  return {
    steps: backwards(problem, stagesIn(problem)),
    scope: place(problem, [], { found: { principal: 'principal' } }).scope,
    results: ['principal'],
    conclusion: ({ amount, term, principal }) => `To be ${amount} after ${term}, it must start at ${principal}.`,
  };
}

export const IN_STAGES = {
  amount: forAmount,
  principal: forPrincipal,
  years: forTime,
  rate: (problem: Setting): Draft => byTrial(problem, 'rate'),
  deposit: (problem: Setting): Draft => byTrial(problem, 'deposit'),
};
