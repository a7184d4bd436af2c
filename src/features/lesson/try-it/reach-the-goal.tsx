import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Decimal, roundTo, toCents } from '../../../calc/decimal';
import { futureValue, growth, type Account } from '../../../calc/growth';
import { NoAnswer } from '../../../calc/limits';
import { solveRate } from '../../../calc/solve';
import { formatGivenMoney, formatMoney } from '../../../text/format';
import { Local } from '../../../ui/currency/Local';
import { Picker } from '../../../ui/fields/Picker';
import { DraggedCurve } from '../../../ui/pictures/DraggedCurve';
import { scaleOf } from '../../../ui/pictures/layout';
import { LiveSum, Power } from '../../../ui/pictures/LiveSum';
import { Explorer, type Finding } from '../Explorer';

const [PRINCIPAL, GOAL] = [new Decimal(4000), new Decimal(5000)];
const [MONTHS, RATE] = [60, new Decimal('0.06')];
const SCALE = scaleOf([0, MONTHS], [3700, 5600]);
/** As near as a slider can be brought. */
const NEAR_ENOUGH = 13;

const SOUGHT = [
  ['rate', 'Find the rate'],
  ['time', 'Find the time'],
] as const;

const after = (months: number, rate: Decimal): Account => ({
  principal: PRINCIPAL,
  rate,
  n: 12,
  years: new Decimal(months).div(12),
});

function trial(rate: Decimal, months: number, sought: string, onDrag: (x: number, y: number) => void): Finding {
  const balance = futureValue(after(months, rate));
  const gap = toCents(balance).minus(GOAL);
  const isLanded = gap.abs().lte(NEAR_ENOUGH);
  const [more, less] =
    sought === 'rate'
      ? ['Drag the end up.', 'Drag the end down.']
      : ['Drag it right, to wait longer.', 'Drag it left, to wait less.'];
  const advice = isLanded ? 'That is very near. A formula gets there with no hunting.' : gap.isNeg() ? more : less;
  const points = Array.from({ length: MONTHS / 3 + 1 }, (_, quarter) => ({
    x: quarter * 3,
    value: futureValue(after(quarter * 3, rate)),
  }));
  return {
    summary: `${formatMoney(balance)} is ${formatMoney(gap.abs())} ${gap.isNeg() ? 'short of' : 'past'} the goal. ${advice}`,
    view: (
      <>
        <DraggedCurve
          title="The balance month by month, and the goal"
          xName="Month"
          scale={SCALE}
          points={points}
          goal={{ label: 'The goal', value: GOAL }}
          handle={{ x: months, value: balance, moves: sought === 'rate' ? 'up' : 'along', isLanded }}
          onDrag={onDrag}
        />
        <LiveSum>
          <Local>{`${formatGivenMoney(PRINCIPAL)} × `}</Local>
          <Power
            base={growth(after(months, rate)).periodFactor}
            exponent={months}
            lit={sought === 'rate' ? 'base' : 'exponent'}
          />{' '}
          <Local>{`=\u00a0${formatMoney(balance)}`}</Local>
        </LiveSum>
      </>
    ),
  };
}

function rateReaching(balance: number): string {
  const rate = solveRate(Decimal.max(PRINCIPAL, balance), after(MONTHS, RATE));
  return roundTo(rate.times(100), 1).toFixed();
}

export default function ReachTheGoal(): JSX.Element {
  const [sought, setSought] = useState('rate');
  return (
    <>
      <Picker label="What to find" choices={SOUGHT} chosen={sought} onChoose={setSought} />
      {sought === 'rate' ? (
        <Explorer
          key="rate"
          id="reach"
          start={{ rate: '2' }}
          unlettered
          labels={{ rate: 'Rate, for 5 years' }}
          sliders={{ rate: [0, 6.5, 0.1] }}
        >
          {({ rate }, _, change) => trial(rate, MONTHS, sought, (_x, y) => change({ rate: rateReaching(y) }))}
        </Explorer>
      ) : (
        <Explorer
          key="time"
          id="reach"
          start={{ months: '18' }}
          labels={{ term: 'Wait, at 6% a year' }}
          sliders={{ term: [0, MONTHS, 1] }}
        >
          {(_, { months }, change) => {
            if (!months?.isInteger() || months.gt(MONTHS))
              throw new NoAnswer(`Choose a whole number of months, up to ${MONTHS}.`);
            return trial(RATE, months.toNumber(), sought, (x) => change({ months: x.toFixed() }));
          }}
        </Explorer>
      )}
    </>
  );
}
