import { Decimal, roundTo, toCents } from '../../calc/decimal';
import { traceGap, type Gap } from '../../calc/gap';
import { attempt, NoAnswer } from '../../calc/limits';
import { yearsOfPayments } from '../../calc/loan-course';
import { amortise } from '../../calc/repayment';
import { balanceAt, interestBy } from '../../calc/at-a-time';
import { termOfStages, totalPaidIn, type Stages } from '../../calc/stages';
import { paymentIn } from '../../problem/kinds/repayment/course';
import { withUnit } from '../../problem/solution/solution';
import { perYear, type Unknown } from '../../problem/steps/setting';
import { lowerFirst } from '../../text/capitalise';
import { formatInMonths, formatMoney, formatNumber, periodName } from '../../text/format';
import type { Judgement } from '../../ui/comparison/Verdict';
import type { Solved } from './solved';

// Two answers to the same question, set against each other.

type Pair = [Solved, Solved];
type Histories = [Stages, Stages];

export const NAMES = ['A', 'B'] as const;

const SAME = 'They come to the same. Change a figure in either.';
/** With these, what matters about a loan is what it costs and how long it takes. */
const ABOUT_COST: Unknown[] = ['payment', 'interest', 'amount', 'years', 'periods', 'saved'];

const isDebt = ({ problem: { kind } }: Solved): boolean => kind.isRepaid && kind.id !== 'payout';
const interestOf = ({ solution }: Solved): Decimal => toCents(solution.plan.calculated.interest);
const moreOrLess = (gap: Decimal): string => `${formatMoney(gap.abs())} ${gap.isNeg() ? 'less' : 'more'}`;

/** The interest on two debts. Where one is kept by a ledger the other is too, so that like meets like. */
function costsOf(pair: Pair): [Decimal, Decimal] {
  const hasLedger = pair.some(({ stages }) => stages?.[0].ledger);
  function costOf(solved: Solved): Decimal {
    const loan = solved.stages?.[0];
    if (!hasLedger || !loan || loan.ledger || !solved.problem.kind.compounds) return interestOf(solved);
    const ledger = attempt(() => amortise(loan, toCents(paymentIn(loan))));
    return ledger instanceof NoAnswer ? interestOf(solved) : ledger.interest;
  }
  return [costOf(pair[0]), costOf(pair[1])];
}

function historiesOf([first, second]: Pair): Histories | undefined {
  return first.stages && second.stages && [first.stages, second.stages];
}

function paymentWords({ problem, stages }: Solved): string {
  return stages ? `${formatMoney(paymentIn(stages[0]))} a ${periodName(perYear(problem.givens))}` : '';
}

function onCost([first, second]: Pair, [one, other]: Histories): Judgement {
  const costs = costsOf([first, second]);
  const saving = costs[1].minus(costs[0]);
  const time = yearsOfPayments(other).minus(yearsOfPayments(one));
  const isFirst = saving.isZero() ? time.gt(0) : saving.gt(0);
  const [cheaper, dearer] = isFirst ? [first, second] : [second, first];
  const sooner = isFirst ? time : time.neg();
  const ends = `is paid off ${formatInMonths(sooner.abs())} ${sooner.isNeg() ? 'later' : 'sooner'}`;
  const gains = [
    !saving.isZero() && `costs ${formatMoney(saving.abs())} less`,
    !toCents(sooner).isZero() && ends,
  ].filter(Boolean);
  if (gains.length === 0) return { verdict: SAME };
  const starts = `It starts at ${paymentWords(cheaper)}, against ${paymentWords(dearer)}`;
  return {
    verdict: `${NAMES[isFirst ? 0 : 1]} ${gains.join(', and ')}.`,
    reason: `${starts}. Its interest comes to ${formatMoney(Decimal.min(...costs))}, against ${formatMoney(Decimal.max(...costs))}.`,
  };
}

/** How much of a gap between two savings plans was put in, and how much earned. */
function whereFrom([ahead, behind]: Pair): string | undefined {
  if (!ahead.stages || !behind.stages || ahead.problem.kind.isRepaid) return undefined;
  const paid = toCents(totalPaidIn(ahead.stages)).minus(toCents(totalPaidIn(behind.stages)));
  const earned = interestOf(ahead).minus(interestOf(behind));
  if (ahead.problem.kind.losesValue !== behind.problem.kind.losesValue) return undefined;
  if (ahead.problem.kind.losesValue)
    return `It loses ${formatMoney(interestOf(ahead))}, against ${formatMoney(interestOf(behind))}.`;
  if (paid.isZero())
    return `On the same money, it earns ${formatMoney(interestOf(ahead))} of interest, against ${formatMoney(interestOf(behind))}.`;
  return `You put in ${moreOrLess(paid)}, and it earns ${moreOrLess(earned)} in interest.`;
}

function onAnswers([first, second]: Pair): Judgement | undefined {
  const [one, other] = [first, second].map(({ solution }) => solution.results[0]);
  if (!one || !other) return undefined;
  const { places } = one.figure;
  const gap = roundTo(one.value, places).minus(roundTo(other.value, places));
  if (gap.isZero()) return undefined;
  const size = formatNumber(gap.abs(), places);
  const words = one.rule.unit === 'percent' ? `${size} percentage points` : withUnit(size, one.rule.unit);
  const name = NAMES[gap.gt(0) ? 0 : 1];
  const isEnd = first.problem.unknown === 'amount' && !first.problem.kind.isRepaid;
  return {
    verdict: isEnd
      ? `${name} ends with ${words} more.`
      : `For ${name}, “${lowerFirst(first.results[0]?.label ?? '')}” is ${words} more.`,
    reason: whereFrom(gap.gt(0) ? [first, second] : [second, first]),
  };
}

export function judge(pair: Pair): Judgement {
  const histories = historiesOf(pair);
  const byCost = histories && pair.every(isDebt) ? onCost(pair, histories) : undefined;
  if (byCost && ABOUT_COST.includes(pair[0].problem.unknown)) return byCost;
  return onAnswers(pair) ?? byCost ?? { verdict: SAME };
}

export interface Lead {
  gap: Gap;
  caption?: string;
}

function traced(histories: Histories, gapAt: (years: Decimal) => Decimal): Gap {
  const turns = histories.flat().map(({ start, years }) => start.plus(years));
  return traceGap(gapAt, Decimal.max(...histories.map(termOfStages)), turns);
}

export function leadInBalance([one, other]: Histories): Lead {
  return {
    gap: traced([one, other], (years) => toCents(balanceAt(one, years)).minus(toCents(balanceAt(other, years)))),
  };
}

/** A debt is ahead while it has cost less. */
export function leadOf(pair: Pair): Lead | undefined {
  const histories = historiesOf(pair);
  if (!histories || histories.some((stages) => termOfStages(stages).isZero())) return undefined;
  if (!pair.every(isDebt)) return leadInBalance(histories);
  const costs = costsOf(pair);
  const [one, other] = [interestBy(histories[0], costs[0]), interestBy(histories[1], costs[1])];
  return {
    gap: traced(histories, (years) => other(years).minus(one(years))),
    caption: 'Which has cost less in interest so far, and by how much',
  };
}
