import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { effectiveRate, nominalRate } from '../../calc/rates';
import { formatPercent, frequencyName } from '../../notation/format';
import type { TryItWidget } from '../lesson/try-it';
import { Explorer } from '../parts/Explorer';
import { Results } from '../parts/Results';
import { Picker } from '../parts/Picker';

const DIRECTIONS = [
  ['to-apy', 'Nominal to APY'],
  ['to-nominal', 'APY to nominal'],
] as const;

function RateConverter(): JSX.Element {
  const [direction, setDirection] = useState('to-apy');
  const toApy = direction === 'to-apy';
  return (
    <>
      <Picker label="Direction" choices={DIRECTIONS} chosen={direction} onChoose={setDirection} />
      <Explorer id="convert" start={{ rate: '5', n: '12' }} labels={{ rate: toApy ? 'Nominal rate' : 'APY' }}>
        {({ rate, n }) => {
          const [nominal, apy] = toApy ? [rate, effectiveRate(rate, n)] : [nominalRate(rate, n), rate];
          const result = toApy
            ? { name: 'ear', label: 'APY', text: formatPercent(apy) }
            : { name: 'rate', label: 'Nominal rate', text: formatPercent(nominal) };
          return {
            summary: `A bank paying ${formatPercent(nominal)} compounded ${frequencyName(n)} would advertise an APY of ${formatPercent(apy, 2)}.`,
            view: <Results results={[result]} />,
          };
        }}
      </Explorer>
    </>
  );
}

export const widget: TryItWidget = { id: 'convert', View: RateConverter };
