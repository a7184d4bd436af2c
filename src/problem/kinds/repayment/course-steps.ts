import { toCents } from '../../../calc/decimal';
import { periodsIn } from '../../../calc/growth';
import { paymentsBefore } from '../../../calc/loan-course';
import type { Givens } from '../../givens/givens';
import { hasTerm, termOf, yearsOf } from '../../givens/term';
import { place, type Draft, type Outline, type PlacedRule, type Placing, type Scope } from '../../steps/draft';
import { periods } from '../../steps/growth';
import { minus, plus } from '../../steps/line';
import { quotedChanges, type Setting } from '../../steps/setting';
import type { StepRule } from '../../steps/step-rule';
import type { Problem } from '../kind';
import { endsOnTime, type Position } from './course';
import { balanceRules, countRules, perPeriodRules, toPayment, type Nouns } from './steps';

// Each stage of a loan sets its payment, if that changes, and then hands its balance on.

/** The steps that lead to a stage, and a way to add those that are worked within it. */
export interface Approach {
  steps: PlacedRule[];
  /** The stage, as a loan of its own with a known payment. */
  setting: Setting;
  placing: Placing;
}

const lumpSum: StepRule = {
  id: 'opening',
  title: 'After the lump sum',
  task: 'Take off the lump sum',
  picture: 'takenOff',
  sentence: (words) => `${words.lumpSum} is paid off. The payment stays as it was.`,
  line: minus('carried', 'lumpSum'),
  unit: 'subtotal',
};

export const overpayment: StepRule = {
  id: 'overpayment',
  title: 'With the extra',
  task: 'Add the extra',
  sentence: ({ extra }) => `All of the ${extra} goes to reduce the debt.`,
  line: plus('payment', 'extra'),
  unit: 'subtotal',
};

/** The steps that set a level payment. One that is really paid is a whole number of cents. */
export function paymentRules(setting: Setting, nouns: Nouns, isRounded: boolean): StepRule[] {
  return toPayment(setting, nouns).map((rule) =>
    rule.id === 'payment' && isRounded ? { ...rule, adjust: toCents } : rule,
  );
}

export function approach(
  problem: Problem,
  { stages, stage: target, paid }: Position,
  nouns: Nouns,
  isRounded: boolean,
): Approach {
  const { kind, unknown, givens } = problem;
  const changes = quotedChanges(givens);
  const steps: PlacedRule[] = [];
  let quote: Givens = { rate: givens.rate, apy: givens.apy, payment: givens.payment };
  let found: Scope['found'] = {};
  for (const [index, stage] of stages.entries()) {
    const { rate: newRate, apy } = changes[index - 1] ?? {};
    if (newRate) quote = apy ? { apy } : { rate: newRate };
    const own: Givens = {
      ...quote,
      n: givens.n,
      per: givens.per,
      timing: givens.timing,
      extra: givens.extra,
      nth: givens.nth,
      principal: index === 0 ? givens.principal : undefined,
    };
    const left = hasTerm(givens) ? termOf(yearsOf(givens).minus(stage.start)) : {};
    const [suffix, label] = [`-stage${index + 1}`, stages.length > 1 ? `Stage ${index + 1}` : undefined];
    const supplied = { lumpSum: stage.added.abs(), earlierPayments: paymentsBefore(stage) };
    const add = (setting: Setting, rules: StepRule[], more: Placing = {}): void => {
      const placed = place(setting, rules, { suffix, label, found, supplied, ...more });
      steps.push(...placed.steps);
      ({ found } = placed.scope);
    };

    const opening: Setting = { kind, unknown: 'payment', givens: { ...own, ...left }, isStage: true };
    if (!stage.added.isZero()) {
      add(opening, [newRate ? { ...lumpSum, sentence: (words) => `${words.lumpSum} is paid off.` } : lumpSum]);
      found = { ...found, principal: found.opening };
    }
    if (index === 0 || newRate) {
      add(opening, quote.payment ? perPeriodRules(opening) : paymentRules(opening, nouns, isRounded));
      if (givens.extra?.gt(0) && !(stage === target && unknown === 'payment')) {
        add(opening, [overpayment]);
        found = { ...found, payment: found.overpayment };
      }
    }

    if (stage === target) {
      const setting = {
        kind,
        unknown,
        givens: { ...own, ...(endsOnTime(stage, givens) && left), paid },
        isStage: true,
      };
      return { steps, setting, placing: { label, found, supplied } };
    }
    const paying: Setting = { kind, unknown: 'balance', givens: { ...own, paid: periodsIn(stage) }, isStage: true };
    add(paying, balanceRules(paying, nouns).map(onTheWay));
    found = { ...found, carried: found.balance, principal: found.balance };
  }
  throw new Error('The stage is not one of the loan’s.');
}

/** A balance that a later step uses keeps more than cents. */
export function onTheWay(rule: StepRule): StepRule {
  return rule.id === 'balance' ? { ...rule, unit: 'subtotal' } : rule;
}

/** The stage's own payments: those left in the term if it runs to the end, or as many as clear it. */
export function stageCountRules(setting: Setting, nouns: Nouns): StepRule[] {
  return hasTerm(setting.givens) ? [periods(setting)] : countRules(setting, nouns);
}

export function finish(
  { steps, setting, placing }: Approach,
  { rules, results, conclusion }: Outline,
  found: Scope['found'] = {},
): Draft {
  const placed = place(setting, rules, { ...placing, found: { ...placing.found, ...found } });
  return { steps: [...steps, ...placed.steps], scope: placed.scope, results, conclusion };
}
