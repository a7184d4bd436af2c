import { Decimal } from '../../../calc/decimal';
import { aprOfPayments, loanRate, paymentsNeeded } from '../../../calc/loan';
import { capitalise } from '../../../text/capitalise';
import { countOf, formatInMonths, formatNumber, NAMED_FREQUENCIES } from '../../../text/format';
import { hasTerm } from '../../givens/term';
import { annualRateFromPeriodic, growthNeeded, periodsNeeded, searchedRate, yearsNeeded } from '../../steps/backwards';
import type { Outline } from '../../steps/draft';
import { decimalRate, growthSteps, periodFactor, periodicRate, periods } from '../../steps/growth';
import { asPercent, bracketed, minus, over, plus, power, times, type Line } from '../../steps/line';
import type { Name } from '../../steps/names';
import { isAtStart, isInterestFree, perYear, type Setting } from '../../steps/setting';
import type { StepRule } from '../../steps/step-rule';

// A loan that is repaid, or a fund that is paid out, in level payments.

/** What a kind calls its payment and its starting sum, what the payments do, and what is left part-way. */
export type Nouns = Record<'payment' | 'sum' | 'clear' | 'left', string>;

/** Made at the start of its period, a payment is worth one period's growth more. */
const timed = (setting: Setting, line: Line): Line => (isAtStart(setting) ? times(line, 'periodFactor') : line);

function payment(setting: Setting, nouns: Nouns): StepRule {
  const rule = {
    id: 'payment',
    title: ({ per, period }) =>
      NAMED_FREQUENCIES.has(perYear(setting.givens))
        ? `${capitalise(per)} ${nouns.payment}`
        : `${capitalise(nouns.payment)} each ${period}`,
    task: `Find the ${nouns.payment}`,
    symbols: 'M',
    unit: 'money',
  } satisfies Partial<StepRule>;
  if (isInterestFree(setting))
    return {
      ...rule,
      sentence: ({ principal }) => `At 0% there is no interest, so share ${principal} among the ${nouns.payment}s.`,
      line: over('principal', 'periods'),
    };
  const rate = isAtStart(setting) ? bracketed(over('periodicRate', 'periodFactor')) : 'periodicRate';
  return {
    ...rule,
    sentence: ({ period, principal }) =>
      `Start from one ${period}’s interest on ${principal}${isAtStart(setting) ? `, brought back to the start of the ${period}` : ''}. Multiply by the growth factor, and divide by one less than it. That is just enough to ${nouns.clear} on time.`,
    picture: 'paymentsToday',
    line: times('principal', rate, over('growthFactor', minus('growthFactor', 1))),
  };
}

function principal(setting: Setting, nouns: Nouns): StepRule {
  const rule = {
    id: 'principal',
    title: `Size of the ${nouns.sum}`,
    task: `Add up what the ${nouns.payment}s are worth today`,
    symbols: 'P',
    unit: 'money',
  } as const;
  if (isInterestFree(setting))
    return { ...rule, sentence: `At 0%, just add up the ${nouns.payment}s.`, line: times('payment', 'periods') };
  return {
    ...rule,
    sentence: ({ payment }) =>
      `Each ${nouns.payment} of ${payment} is worth less today, the later it comes. The fraction adds up what they are all worth.`,
    picture: 'paymentsToday',
    line: timed(setting, times('payment', over(minus('growthFactor', 1), times('periodicRate', 'growthFactor')))),
  };
}

export function perPeriodRules(setting: Setting): StepRule[] {
  return isInterestFree(setting) ? [] : [decimalRate, periodicRate, periodFactor].map((rule) => rule(setting));
}

/** These follow `perPeriodRules`. */
export function countRules(setting: Setting, nouns: Nouns): StepRule[] {
  const count = {
    ...periodsNeeded(setting),
    title: `Number of ${nouns.payment}s`,
    task: `Count the ${nouns.payment}s`,
    picture: undefined,
  };
  if (isInterestFree(setting))
    return [
      {
        ...count,
        sentence: `At 0%, count the ${nouns.payment}s that ${nouns.clear}.`,
        line: over('principal', 'payment'),
      },
    ];
  const worth = isAtStart(setting) ? times('payment', 'periodFactor') : 'payment';
  const growth: StepRule = {
    ...growthNeeded(setting),
    title: 'Growth factor at the last payment',
    task: `Find the growth factor at the last ${nouns.payment}`,
    picture: undefined,
    sentence: `Divide the ${nouns.payment} by what is left of it after the first period’s interest.`,
    symbols: undefined,
    line: over(worth, minus(worth, times('principal', 'periodicRate'))),
  };
  return [growth, count];
}

function periodsFromPayment(setting: Setting, nouns: Nouns): StepRule[] {
  return [...perPeriodRules(setting), ...countRules(setting, nouns)];
}

function interest(setting: Setting, nouns: Nouns, isUnrounded: boolean): StepRule {
  return {
    id: 'interest',
    title: 'Total interest',
    task: 'Find the total interest',
    picture: 'paidAndInterest',
    sentence: ({ principal }) =>
      `Add up all the ${nouns.payment}s, and take away the ${nouns.sum}, ${principal}.${isUnrounded ? ' The last one makes up for the rounding, so keep every digit.' : ''}`,
    line: minus(times('payment', 'periods'), 'principal'),
    inCents: setting.givens.payment || isUnrounded ? [] : ['payment'],
    unit: 'money',
  };
}

export function balanceRules(setting: Setting, nouns: Nouns): StepRule[] {
  const rule = {
    id: 'balance',
    title: nouns.left,
    task: `Find what is ${nouns.left.toLowerCase()}`,
    picture: 'balanceLeft',
    symbols: 'B',
    unit: 'money',
  } as const;
  if (isInterestFree(setting))
    return [
      {
        ...rule,
        sentence: `At 0%, just take away the ${nouns.payment}s made.`,
        line: minus('principal', times('payment', 'paid')),
      },
    ];
  const paidFactor: StepRule = {
    id: 'paidFactor',
    title: 'Growth so far',
    task: 'Find the growth so far',
    picture: 'equalSteps',
    sentence: ({ paid, period }) => `Raise one ${period}’s growth to the number of ${nouns.payment}s made, ${paid}.`,
    line: power('periodFactor', 'paid'),
    unit: 'number',
  };
  const balance: StepRule = {
    ...rule,
    sentence: `Grow the ${nouns.sum} as if it were left alone. Then take away the ${nouns.payment}s made, with their growth.`,
    line: minus(
      times('principal', 'paidFactor'),
      timed(setting, times('payment', over(minus('paidFactor', 1), 'periodicRate'))),
    ),
  };
  return [paidFactor, balance];
}

/** What the payments are worth at the start, at a trial rate. */
function worthAtTrialRate(setting: Setting): Line {
  const worth = times('payment', over(minus(1, over(1, power(plus(1, 'i'), 'periods'))), 'i'));
  return isAtStart(setting) ? times(worth, plus(1, 'i')) : worth;
}

/** The rate at which the payments repay `financed`, and the APR that it makes. */
export function trueRateRules(setting: Setting, financed: Name, inCents: Name[]): StepRule[] {
  const isMonthly = perYear(setting.givens) === 12;
  return [
    {
      id: 'trueMonthlyRate',
      title: ({ period }) => (isMonthly ? 'True monthly rate' : `True rate per ${period}`),
      task: 'Search for the true rate',
      picture: 'trialRates',
      sentence:
        'Find the rate i at which those payments repay only the amount financed. No formula gives it: use a spreadsheet’s RATE.',
      symbols: 'i',
      line: worthAtTrialRate(setting),
      unit: 'number',
      inCents,
      search: {
        equals: financed,
        find(figureOf) {
          const payments = { payment: figureOf('payment'), count: figureOf('periods') };
          return aprOfPayments(figureOf(financed), [payments], figureOf('per').toNumber()).div(figureOf('per'));
        },
      },
    },
    {
      id: 'apr',
      title: 'APR',
      task: 'Turn it into an APR',
      picture: 'shareOfYear',
      sentence: isMonthly
        ? 'A US APR is that monthly rate times twelve.'
        : 'A US APR is that rate times the payments in a year.',
      symbols: 'APR',
      line: asPercent(times('trueMonthlyRate', 'per')),
      unit: 'percent',
    },
  ];
}

export function toPayment(setting: Setting, nouns: Nouns): StepRule[] {
  return [...growthSteps(setting), payment(setting, nouns)];
}

export function toStartingSum(setting: Setting, nouns: Nouns): StepRule[] {
  return [...growthSteps(setting), principal(setting, nouns)];
}

export function forTime(setting: Setting, nouns: Nouns): Outline {
  return {
    rules: [...periodsFromPayment(setting, nouns), yearsNeeded(setting)],
    results: ['years'],
    conclusion: (_words, figureOf) => timeToClear(figureOf('periods'), perYear(setting.givens), nouns),
  };
}

export function timeToClear(periods: Decimal, per: number, nouns: Nouns): string {
  const count = paymentsNeeded(periods);
  const last = count.minus(periods).lt('0.005') ? '' : ', the last a smaller one';
  return `It takes ${formatInMonths(count.div(per))} to ${nouns.clear}. That is ${countOf(formatNumber(count), `${nouns.payment}s`)}${last}.`;
}

export function forRate(setting: Setting, nouns: Nouns): Outline {
  const searched = searchedRate(setting, {
    equals: 'principal',
    line: worthAtTrialRate(setting),
    sentence: ({ principal }) =>
      `No formula gives this rate. Try rates i until the ${nouns.payment}s are worth ${principal} today.`,
    find: (loan, figureOf) => loanRate(figureOf('payment'), loan),
  });
  return {
    rules: [periods(setting), searched, annualRateFromPeriodic(setting)],
    results: ['rate'],
    conclusion: ({ payment, period, term, principal, rate, n }) =>
      `${payment} a ${period} for ${term}, on a ${nouns.sum} of ${principal}, is ${rate} a year, compounded ${n}.`,
  };
}

export function forInterest(setting: Setting, nouns: Nouns, isUnrounded: boolean): Outline {
  const { givens } = setting;
  function toCount(): StepRule[] {
    if (!givens.principal) return toStartingSum(setting, nouns);
    return hasTerm(givens) ? [periods(setting)] : periodsFromPayment(setting, nouns);
  }
  return {
    rules: [...(givens.payment ? toCount() : toPayment(setting, nouns)), interest(setting, nouns, isUnrounded)],
    results: givens.payment ? ['interest'] : ['interest', 'payment'],
    conclusion: ({ payment, period, interest }) => `At ${payment} a ${period}, the interest comes to ${interest}.`,
  };
}

export function forBalance(setting: Setting, nouns: Nouns): Outline {
  return {
    rules: [
      ...(setting.givens.payment ? perPeriodRules(setting) : toPayment(setting, nouns)),
      ...balanceRules(setting, nouns),
    ],
    results: setting.givens.payment ? ['balance'] : ['balance', 'payment'],
    conclusion: ({ paid, payment, balance }) =>
      `After ${countOf(paid, `${nouns.payment}s`)} of ${payment}, ${balance} is ${nouns.left.toLowerCase()}.`,
  };
}

export function forApr(setting: Setting, nouns: Nouns): Outline {
  const financed: StepRule = {
    id: 'financed',
    title: 'Amount financed',
    task: 'Take the fee from the loan',
    picture: 'takenOff',
    sentence: ({ fee }) => `The lender keeps the ${fee} fee, so you get less than you repay.`,
    line: minus('principal', 'fee'),
    unit: 'subtotal',
  };
  return {
    rules: [...toPayment(setting, nouns), financed, ...trueRateRules(setting, 'financed', ['payment'])],
    results: ['apr', 'payment'],
    conclusion: ({ fee, rate, apr }) => `With a ${fee} fee, a loan at ${rate} has an APR of ${apr}.`,
  };
}
