import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Decimal, ZERO } from '../../../calc/decimal';
import { futureValue } from '../../../calc/growth';
import { formatGivenMoney, formatMoney } from '../../../text/format';
import { Local } from '../../../ui/currency/Local';
import { LiveSum, Power, shortened } from '../../../ui/pictures/LiveSum';
import { blocksAt, HUNDRED, Stacks } from '../../../ui/pictures/Stacks';
import { Explorer } from '../Explorer';

const MOST_DEPOSITS = 5;

export default function DepositStacks(): JSX.Element {
  const [years, setYears] = useState(1);
  const isFull = years === MOST_DEPOSITS;
  const stacks = Array.from({ length: MOST_DEPOSITS }, (_, place) => ({
    label: `Deposit ${place + 1}`,
    blocks: place < years ? years - 1 - place : undefined,
  }));
  return (
    <Explorer
      id="stacks"
      start={{ rate: '10' }}
      labels={{ rate: 'Interest each year' }}
      sliders={{ rate: [0, 50, 5] }}
      unlettered
    >
      {({ rate }) => {
        const rows = blocksAt(rate, MOST_DEPOSITS - 1);
        const total = futureValue({ principal: ZERO, deposit: HUNDRED, rate, n: 1, years: new Decimal(years) });
        const [deposit, base] = [formatGivenMoney(HUNDRED), rate.plus(1)];
        const factorOf = (blocks: number): JSX.Element | string =>
          blocks > 1 ? <Power base={base} exponent={blocks} /> : blocks === 1 ? shortened(base) : '1';
        return {
          summary:
            years === 1
              ? `At the end of year 1, the first ${deposit} goes in. It has earned nothing yet.`
              : `In year ${years}, each older stack gains a block, and a new ${deposit} goes in. The stacks add up to ${formatMoney(total)}, which is ${shortened(total.div(HUNDRED), 4)} times one deposit.`,
          view: (
            <>
              <Stacks rows={rows} stacks={stacks} />
              <LiveSum>
                <Local>{`${deposit} × (`}</Local>
                {stacks.map(({ blocks }, place) => blocks !== undefined && [place > 0 && ' + ', factorOf(blocks)])}
                <Local>{`) =\u00a0${formatMoney(total)}`}</Local>
              </LiveSum>
              <div class="actions">
                <button type="button" class="button primary" onClick={() => setYears(isFull ? 1 : years + 1)}>
                  <Local>{isFull ? 'Start again' : 'Add a year'}</Local>
                </button>
              </div>
            </>
          ),
        };
      }}
    </Explorer>
  );
}
