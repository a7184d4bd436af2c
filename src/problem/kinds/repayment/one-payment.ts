import { fromCents } from '../../../calc/cents';
import { Decimal, toCents, ZERO } from '../../../calc/decimal';
import { NoAnswer } from '../../../calc/limits';
import { balanceAfter, paymentsNeeded, splitOfPayment } from '../../../calc/loan';
import {
  ledgerOfCourse,
  paymentsBefore,
  paymentsIn,
  stagesOfCourse,
  type RoundPayment,
} from '../../../calc/loan-course';
import { summed } from '../../../calc/repayment';
import { capitalise } from '../../../text/capitalise';
import { countOf, formatNumber } from '../../../text/format';
import { lone, minus, over, times } from '../../steps/line';
import { isAtStart, isInterestFree, type Setting } from '../../steps/setting';
import type { Sentence, StepRule, Words } from '../../steps/step-rule';
import { plain } from '../cells';
import type { Finding, Problem } from '../kind';
import { courseOf, historyOf, paymentIn, positionAfter, requirePayment, unrounded, type Position } from './course';
import { balanceCell, stageCells } from './course-cells';
import { approach, finish, onTheWay, stageCountRules } from './course-steps';
import { balanceRules, type Nouns } from './steps';

// The unknowns that look at one payment: the last, or how any one of them splits.

type Part = 'interest' | 'principal';
type Own = Omit<Finding, 'lesson' | 'fields'>;

const splitAt = ({ stage, paid }: Position) => splitOfPayment(paid, paymentIn(stage), stage);

const isLastAt = ({ stages, stage, paid }: Position): boolean =>
  paymentsBefore(stage).plus(paid).plus(1).eq(paymentsIn(stages));

function beforeLast(problem: Problem, round: RoundPayment): Position {
  const stages = stagesOfCourse(courseOf(problem), round);
  return positionAfter(paymentsIn(stages).minus(1), stages);
}

const BY_LEDGER = 'what a ledger shows, with each period’s interest rounded to the cent';

export function lastPayment(nouns: Nouns): Own {
  const noun = nouns.payment;
  const fullPayments: StepRule = {
    id: 'fullPayments',
    title: `Full ${noun}s`,
    task: `Count the full ${noun}s`,
    sentence: `Every ${noun} but the last is made in full.`,
    line: lone('periods'),
    adjust: (periods) => paymentsNeeded(periods).minus(1),
    unit: 'number',
    counts: 'periods',
    isWhole: true,
  };
  return {
    result: `Last ${noun}`,
    question: `How much is the last ${noun}?`,
    solve: (problem) => ({ ...historyOf(problem, toCents), answer: splitAt(beforeLast(problem, toCents)).owed }),
    steps(problem) {
      const lead = approach(problem, beforeLast(problem, toCents), nouns, true);
      const { setting } = lead;
      const earns = !isAtStart(setting) && !isInterestFree(setting);
      const last: StepRule = {
        id: 'last',
        title: `Last ${noun}`,
        task: `Find the last ${noun}`,
        sentence: ({ period }) =>
          earns ? `It settles that balance, with one more ${period}’s interest.` : 'It settles that balance.',
        line: earns ? times('balance', 'periodFactor') : lone('balance'),
        unit: 'money',
      };
      const rules = [
        ...stageCountRules(setting, nouns),
        fullPayments,
        ...balanceRules(setting, nouns).map(onTheWay),
        last,
      ];
      const conclusion: Sentence = (words, figureOf) =>
        `After ${countOf(formatNumber(figureOf('fullPayments').plus(figureOf('earlierPayments'))), `full ${noun}s`)}, the last one is ${words.last}.`;
      return finish(lead, { rules, results: ['last'], conclusion }, { paid: 'fullPayments' });
    },
    formula(problem) {
      const position = beforeLast(problem, toCents);
      const cells = stageCells(problem, position, true);
      return balanceCell(cells, plain(position.paid)) + (cells.type ? '' : `*(1+${cells.rate})`);
    },
    conventions: (problem) => [
      { work: () => summed(ledgerOfCourse(courseOf(problem))).lastPayment, says: BY_LEDGER, isLedger: true },
      {
        work() {
          const { stage, paid } = beforeLast(problem, toCents);
          const balance = toCents(balanceAfter(paid, paymentIn(stage), stage));
          return splitOfPayment(ZERO, ZERO, { ...stage, principal: balance }).owed;
        },
        says: 'what you get by rounding the balance to the cent first',
      },
    ],
  };
}

function beforeNth(problem: Problem, round: RoundPayment, { payment }: Nouns): Position {
  const { nth = ZERO } = problem.givens;
  if (nth.isZero()) throw new NoAnswer(`The first ${payment} is number 1.`);
  const stages = stagesOfCourse(courseOf(problem), round);
  requirePayment(nth, stages, payment);
  return positionAfter(nth.minus(1), stages);
}

/** The last payment is only what is still owed. */
function partAt(position: Position, part: Part): Decimal {
  const split = splitAt(position);
  return part === 'principal' && isLastAt(position) ? split.owed.minus(split.interest) : split[part];
}

function splitRules(setting: Setting, position: Position, { payment }: Nouns): StepRule[] {
  const isFree = isInterestFree(setting) || (isAtStart(setting) && position.paid.isZero());
  const charged = times('balance', 'periodicRate');
  const interest: StepRule = {
    id: 'interest-part',
    title: 'Interest in it',
    task: `Find the interest in the ${payment}`,
    picture: 'paymentsSplit',
    sentence: ({ period }) =>
      isFree ? 'No interest has built up.' : `The ${payment} first settles one ${period}’s interest on that balance.`,
    line: isFree ? lone(0) : isAtStart(setting) ? over(charged, 'periodFactor') : charged,
    unit: 'money',
  };
  const rest = {
    id: 'principal-part',
    title: 'Principal in it',
    task: 'Find what comes off the balance',
    picture: 'paymentSplit',
    unit: 'money',
  } as const;
  if (!isLastAt(position))
    return [
      interest,
      { ...rest, sentence: `The rest of the ${payment} reduces the balance.`, line: minus('payment', 'interest-part') },
    ];
  const line = isAtStart(setting) ? minus('balance', 'interest-part') : lone('balance');
  return [interest, { ...rest, sentence: `This is the last ${payment}, so it clears the balance.`, line }];
}

export function partOfPayment(part: Part, nouns: Nouns): Own {
  const noun = nouns.payment;
  return {
    result: `${capitalise(part)} in it`,
    question: `How much of ${noun} number {nth} is ${part}?`,
    solve: (problem) => ({
      ...historyOf(problem, unrounded),
      answer: partAt(beforeNth(problem, unrounded, nouns), part),
    }),
    steps(problem) {
      const position = beforeNth(problem, unrounded, nouns);
      const lead = approach(problem, position, nouns, false);
      const before = balanceRules(lead.setting, nouns).map((rule) =>
        rule.id === 'balance'
          ? { ...onTheWay(rule), title: ({ nth }: Words) => `Balance before ${noun} ${nth}` }
          : rule,
      );
      return finish(lead, {
        rules: [...before, ...splitRules(lead.setting, position, nouns)],
        results: ['interest-part', 'principal-part'],
        conclusion: (words) =>
          `In ${noun} ${words.nth}, ${words['interest-part']} is interest and ${words['principal-part']} reduces the balance.`,
      });
    },
    formula(problem) {
      const position = beforeNth(problem, unrounded, nouns);
      const cells = stageCells(problem, position, false);
      const balance = balanceCell(cells, plain(position.paid));
      const atStart = position.paid.isZero() ? '*0' : `/(1+${cells.rate})`;
      const interest = `${balance}*(${cells.rate})${cells.type && atStart}`;
      if (part === 'interest') return interest;
      if (isLastAt(position)) return cells.type ? `${balance}-(${interest})` : balance;
      return `-(${cells.payment})-(${interest})`;
    },
    conventions: (problem) => [
      {
        work: () => partAt(beforeNth(problem, toCents, nouns), part),
        says: `what you get with the ${noun} rounded to the cent`,
      },
      {
        work() {
          const made = ledgerOfCourse(courseOf(problem))[Number(problem.givens.nth) - 1];
          if (!made || isAtStart(problem)) return undefined;
          return fromCents(part === 'interest' ? made.interest : made.payment - made.interest);
        },
        says: BY_LEDGER,
        isLedger: true,
      },
    ],
  };
}
