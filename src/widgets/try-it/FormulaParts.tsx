import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { method } from '../../working/methods/future-value';
import { explain } from '../../working/working';
import { Formula } from '../parts/Formula';
import { Results } from '../parts/Results';
import { Explorer } from './Explorer';
import { Picker } from '../parts/Picker';

const PARTS: Record<string, [label: string, meaning: string]> = {
  decimalRate: ['r', 'r is {rate} written as a decimal: {decimalRate}.'],
  periodicRate: ['r/n', 'Each {period}, every dollar earns {periodicRate} of a dollar.'],
  periodFactor: ['1 + r/n', 'Each {period}, the balance is multiplied by {periodFactor}.'],
  periods: ['nt', 'That multiplication happens {periods} times in {term}.'],
  exponent: ['rt', 'With no periods to count, the rate and the years combine into one exponent.'],
  growthFactor: [
    'The whole power',
    'Over {term}, every dollar is multiplied by {growthFactor}. Changing the principal does not change this.',
  ],
};

export function FormulaParts(): JSX.Element {
  const [part, setPart] = useState('periodicRate');
  return (
    <Explorer id="parts" start={{ principal: '1000', rate: '6', n: '12', years: '5' }}>
      {(_, givens) => {
        const working = explain(method.plan(givens));
        const steps = working.steps.filter(({ id }) => id in PARTS);
        const step = steps.find(({ id }) => id === part) ?? steps[0];
        return {
          summary: working.say(PARTS[step?.id ?? '']?.[1] ?? ''),
          view: (
            <>
              <div class="outcome">
                <Results results={[{ name: 'amount', label: 'Final amount', text: working.say('{amount}') }]} />
                {working.overview && <Formula step={working.overview} />}
              </div>
              <Picker
                label="Part of the formula"
                choices={steps.map(({ id }) => [id, PARTS[id]?.[0] ?? id])}
                chosen={step?.id ?? ''}
                onChoose={setPart}
              />
              {step && <Formula step={step} />}
            </>
          ),
        };
      }}
    </Explorer>
  );
}
