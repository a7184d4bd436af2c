import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Decimal } from '../../../calc/decimal';
import { futureValue, growth, simpleInterest, type Account } from '../../../calc/growth';
import { NoAnswer } from '../../../calc/limits';
import { countOf, formatGivenMoney, formatMoney } from '../../../text/format';
import { Local } from '../../../ui/currency/Local';
import { UNTRANSLATED } from '../../../ui/display/untranslated';
import { shortened } from '../../../ui/pictures/LiveSum';
import { Explorer } from '../Explorer';

const MOST_MONTHS = 60;
/** Past this many, the factors no longer fit, which is the reason for exponents. */
const MOST_WRITTEN_OUT = 12;
const BASE = 150;

const after = (months: number, account: Account): Decimal =>
  futureValue({ ...account, years: new Decimal(months).div(12) });

function MonthBars({ account, months }: { account: Account; months: number }): JSX.Element {
  const slots = months <= MOST_WRITTEN_OUT ? MOST_WRITTEN_OUT : MOST_MONTHS;
  const toHeight = (sum: Decimal): number =>
    account.principal.isZero() ? 0 : sum.div(after(slots, account)).toNumber() * BASE;
  const floor = toHeight(account.principal);
  return (
    <figure class="picture">
      <svg
        role="img"
        aria-label={`The balance after each of ${countOf(months, 'months')}, each a little higher`}
        height={BASE}
      >
        {Array.from({ length: months + 1 }, (_, month) => {
          const height = toHeight(after(month, account)) - floor;
          const simple = toHeight(simpleInterest({ ...account, years: new Decimal(month).div(12) }));
          const column = { x: `${(month / (slots + 1)) * 100}%`, width: `${80 / (slots + 1)}%` };
          return (
            <g key={month} class="arrives">
              <rect class="block tone-paid" {...column} y={BASE - floor} height={floor} />
              <rect class="block tone-simple" {...column} y={BASE - floor - simple} height={simple} />
              {month > 1 && (
                <rect
                  class="block tone-compound"
                  {...column}
                  y={BASE - floor - height}
                  height={Math.max(0, height - simple)}
                />
              )}
            </g>
          );
        })}
        <line class="base" x2="100%" y1={BASE} y2={BASE} />
      </svg>
      <figcaption class="chart-readout">
        <span class="key-band tone-paid">Principal</span>
        <span class="key-band tone-simple">Simple interest</span>
        <span class="key-band tone-compound">Interest on interest</span>
      </figcaption>
    </figure>
  );
}

export default function FormulaBuilder(): JSX.Element {
  const [months, setMonths] = useState(2);
  return (
    <Explorer id="build" start={{ principal: '1000', rate: '6' }} unlettered>
      {(account) => {
        if (account.rate.isNeg()) throw new NoAnswer('Choose a rate of 0% or more, so that the bars can grow.');
        const factor = shortened(growth(account).periodFactor);
        const [start, balance] = [formatGivenMoney(account.principal), formatMoney(after(months, account))];
        const isDone = months === MOST_MONTHS;
        return {
          summary: `After ${countOf(months, 'months')} the balance is ${balance}. The exponent is ${months}: one for each multiplication.${isDone ? ' That short line is the compound interest formula, with your numbers in it.' : ''}`,
          view: (
            <>
              <MonthBars account={account} months={months} />
              <div class="actions">
                <button
                  type="button"
                  class="button primary"
                  aria-disabled={isDone}
                  onClick={() => setMonths(Math.min(MOST_MONTHS, months + 1))}
                >
                  {`× ${factor}`}
                </button>
                <button type="button" class="button" onClick={() => setMonths(isDone ? 1 : MOST_MONTHS)}>
                  {isDone ? 'Start again' : 'Do all five years'}
                </button>
              </div>
              <p {...UNTRANSLATED} class="drawn-maths small">
                <Local>{start}</Local>
                {Array.from({ length: Math.min(months, MOST_WRITTEN_OUT) }, () => ` ×\u00a0${factor}`)}
                {months > MOST_WRITTEN_OUT && ` ×\u00a0… (${months - MOST_WRITTEN_OUT}\u00a0more)`}
              </p>
              <p {...UNTRANSLATED} class="drawn-maths">
                <Local>{`=\u00a0${start}\u00a0×\u00a0${factor}`}</Local>
                <span class="visually-hidden"> to the power </span>
                <sup class="lit">{months}</sup> <Local>{`=\u00a0${balance}`}</Local>
              </p>
            </>
          ),
        };
      }}
    </Explorer>
  );
}
