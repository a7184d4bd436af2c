import type { JSX } from 'preact';
import { Decimal, ZERO } from '../../calc/decimal';
import { attempt, NoAnswer } from '../../calc/limits';
import { nominalRate } from '../../calc/rates';
import { CARD_MINIMUM, payOffCard, type Repayment } from '../../calc/repayment';
import type { Givens } from '../../problem/givens/givens';
import { formatGivenMoney, formatMoney, formatMonths } from '../../text/format';
import { Local } from '../currency/Local';
import { Drawing } from './Drawing';
import { Rows, type Row } from './Strip';

export interface Payoffs {
  payment: Decimal;
  fixed: Repayment;
  minimum: Repayment | NoAnswer;
}

const SMALL_PRINT = `The minimum here is the month’s interest plus ${CARD_MINIMUM.percentOfBalance}% of the balance, and at least $${CARD_MINIMUM.floor}. Interest compounds daily, a month is 365/12 days, and nothing new is bought.`;

/** The balance, and the nominal rate at which it compounds daily. */
function cardOf({ principal, rate, apy }: Givens): [Decimal, Decimal] {
  const percent = apy ?? rate;
  if (!principal?.gt(0) || !percent) throw new NoAnswer('Give a balance above zero.');
  if (percent.isNeg()) throw new NoAnswer('Choose a rate of 0% or more.');
  return [principal, apy ? nominalRate(apy.div(100), 365) : percent.div(100)];
}

export const minimumPayoff = (givens: Givens): Repayment | NoAnswer =>
  attempt(() => payOffCard(...cardOf(givens), 'minimum'));

/** A card cleared by a fixed payment, and by the minimum. Throws NoAnswer. */
export function payoffsOf(givens: Givens): Payoffs {
  const { payment = ZERO } = givens;
  return { payment, fixed: payOffCard(...cardOf(givens), payment), minimum: minimumPayoff(givens) };
}

function timeRow(label: string, { instalments: { length } }: Repayment): Row {
  return {
    label,
    figure: formatMonths(length),
    parts: [{ tone: 'other', size: new Decimal(length), cuts: length / 12 }],
  };
}

function costRow(label: string, { interest }: Repayment): Row {
  return { label, figure: formatMoney(interest), parts: [{ tone: 'interest', size: interest }] };
}

function Compared({ caption, rows }: { caption: string; rows: Row[] }): JSX.Element {
  return (
    <Drawing caption={caption} says={rows.map(({ label, figure }) => `${label}: ${figure}`).join('. ')}>
      <Rows rows={rows} />
    </Drawing>
  );
}

export function CardPayoffs({ payment, fixed, minimum }: Payoffs): JSX.Element {
  const rowsOf = (row: typeof timeRow): Row[] => [
    row(formatGivenMoney(payment), fixed),
    ...(minimum instanceof NoAnswer ? [] : [row('Minimum', minimum)]),
  ];
  return (
    <>
      <Compared caption="How long it takes, in blocks of a year" rows={rowsOf(timeRow)} />
      <Compared caption="The interest that you pay" rows={rowsOf(costRow)} />
      <p class="aside">
        <Local>{minimum instanceof NoAnswer ? `At the minimum: ${minimum.message}` : SMALL_PRINT}</Local>
      </p>
    </>
  );
}
