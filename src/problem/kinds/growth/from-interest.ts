import { ONE } from '../../../calc/decimal';
import { place, precededBy, type Draft } from '../../steps/draft';
import { growthSteps } from '../../steps/growth';
import { minus, over, plus } from '../../steps/line';
import { isFalling, quotedChanges, type Setting } from '../../steps/setting';
import type { StepRule } from '../../steps/step-rule';
import { throughStages } from './changes';

// Problems that give the interest, or the value lost, in place of the final amount.

function amountFromInterest(setting: Setting): StepRule {
  const rule = { id: 'amount', symbols: 'A', unit: 'money' } as const;
  return isFalling(setting)
    ? {
        ...rule,
        title: 'Later value',
        task: 'Find the later value',
        sentence: 'Take the loss from the starting value.',
        line: minus('principal', 'interest'),
      }
    : {
        ...rule,
        title: 'Final amount',
        task: 'Find the final amount',
        sentence: 'Add the interest to the principal.',
        line: plus('principal', 'interest'),
      };
}

/** With the principal known, the final amount comes first and the rest is as usual. */
export function afterFindingAmount(setting: Setting, draft: Draft): Draft {
  const { steps } = place(setting, [{ ...amountFromInterest(setting), unit: 'subtotal' }]);
  return precededBy(steps, { amount: 'amount' }, draft);
}

/** One dollar is followed through the term, to see how many it takes to make the interest. */
export function toPrincipalFromInterest(setting: Setting): Draft {
  const falls = isFalling(setting);
  const growing =
    quotedChanges(setting.givens).length > 0
      ? throughStages({ ...setting, givens: { ...setting.givens, principal: ONE } })
      : [];
  const principal: StepRule = {
    id: 'principal',
    title: falls ? 'Starting value' : 'Principal',
    task: `Find the ${falls ? 'starting value' : 'principal'}`,
    sentence: ({ interest }) =>
      falls
        ? `Each dollar loses 1 less the share left. Divide the loss, ${interest}, by that.`
        : `Each dollar earns what it grows to, less itself. Divide the interest, ${interest}, by that.`,
    symbols: 'P',
    line: over('interest', falls ? minus(1, 'growthFactor') : minus('growthFactor', 1)),
    unit: 'money',
  };
  const rules = [...(growing.length > 0 ? [] : growthSteps(setting)), principal, amountFromInterest(setting)];
  const grown = growing.at(-1);
  const { steps, scope } = place(setting, rules, { found: grown && { growthFactor: grown.id } });
  return {
    steps: [...growing, ...steps],
    scope,
    results: ['principal', 'amount'],
    conclusion: ({ principal, interest, term }) =>
      `A sum of ${principal} ${falls ? 'loses' : 'earns'} ${interest} in ${term}.`,
  };
}
