import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Decimal } from '../../../calc/decimal';
import { futureValue, type Frequency } from '../../../calc/growth';
import { capitalise } from '../../../text/capitalise';
import { formatMoney, frequencyName } from '../../../text/format';
import { Picker } from '../../../ui/fields/Picker';
import { Chart } from '../../../ui/pictures/Chart';
import { Explorer } from '../Explorer';

const FREQUENCIES = [1, 4, 12];
const MONTHS = Array.from({ length: 25 }, (_, month) => month);

export default function Staircases(): JSX.Element {
  const [n, setN] = useState(1);
  return (
    <Explorer id="stairs" start={{ principal: '1000', rate: '50' }} sliders={{ rate: [0, 100, 5] }}>
      {(account) => {
        const after = (months: number, frequency: Frequency): Decimal =>
          futureValue({ ...account, n: frequency, years: new Decimal(months).div(12) });
        const credited = MONTHS.map((month) => after(month - (month % (12 / n)), n));
        const [end, ceiling] = [after(24, n), after(24, 'continuous')];
        return {
          summary: `Compounded ${frequencyName(n)}, two years end at ${formatMoney(end)}. However small the steps, they never pass the curve, which ends at ${formatMoney(ceiling)}.`,
          view: (
            <>
              <Picker
                label="How often interest is added"
                choices={FREQUENCIES.map((each) => [String(each), capitalise(frequencyName(each))])}
                chosen={String(n)}
                onChoose={(chosen) => setN(Number(chosen))}
              />
              <Chart
                title="The balance in steps, under the curve that it can never pass"
                xName="Month"
                xs={MONTHS}
                series={[
                  { label: capitalise(frequencyName(n)), tone: 'balance', isStepped: true, values: credited },
                  { label: 'The ceiling', tone: 'other', values: MONTHS.map((month) => after(month, 'continuous')) },
                ]}
              />
            </>
          ),
        };
      }}
    </Explorer>
  );
}
