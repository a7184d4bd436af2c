import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { roundTo } from '../../../calc/decimal';
import { effectiveRate, nominalRate } from '../../../calc/rates';
import { formatPercent, frequencyName } from '../../../text/format';
import { Results } from '../../../ui/display/Results';
import { Picker } from '../../../ui/fields/Picker';
import { Bars } from '../../../ui/pictures/Bars';
import { Explorer } from '../Explorer';

const DIRECTIONS = [
  ['to-apy', 'APR to APY'],
  ['to-nominal', 'APY to APR'],
] as const;

export default function RateConverter(): JSX.Element {
  const [direction, setDirection] = useState('to-apy');
  const toApy = direction === 'to-apy';
  return (
    <>
      <Picker label="Direction" choices={DIRECTIONS} chosen={direction} onChoose={setDirection} />
      <Explorer
        id="convert"
        start={{ rate: '24', n: '12' }}
        labels={{ rate: toApy ? 'APR' : 'APY' }}
        sliders={{ rate: [0, 60, 1] }}
        unlettered
      >
        {({ rate, n }) => {
          const [nominal, apy] = toApy ? [rate, effectiveRate(rate, n)] : [nominalRate(rate, n), rate];
          const result = toApy
            ? { name: 'ear', label: 'APY', text: formatPercent(apy) }
            : { name: 'rate', label: 'APR', text: formatPercent(nominal) };
          return {
            summary: `An APR of ${formatPercent(nominal, 2)}, compounded ${frequencyName(n)}, adds ${formatPercent(apy, 2)} in a year. That is its APY.`,
            view: (
              <>
                <Bars
                  title="One rate, seen both ways"
                  parts={[
                    { label: 'Each period’s rate, added up', tone: 'simple' },
                    { label: 'Interest on interest', tone: 'compound' },
                  ]}
                  bars={[
                    { label: 'APR', text: formatPercent(nominal, 2), sizes: [nominal] },
                    { label: 'APY', text: formatPercent(apy, 2), sizes: [nominal, roundTo(apy.minus(nominal), 8)] },
                  ]}
                />
                <Results results={[result]} />
              </>
            ),
          };
        }}
      </Explorer>
    </>
  );
}
