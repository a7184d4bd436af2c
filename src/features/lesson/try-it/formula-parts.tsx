import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { periodsIn } from '../../../calc/growth';
import { METHODS, planBy } from '../../../problem/link/methods';
import { explain } from '../../../problem/solution/solution';
import type { StepName } from '../../../problem/steps/names';
import type { Sentence } from '../../../problem/steps/step-rule';
import { periodName } from '../../../text/format';
import { Results } from '../../../ui/display/Results';
import { Picker } from '../../../ui/fields/Picker';
import { Formula } from '../../../ui/maths/Formula';
import { FormulaAnatomy } from '../../../ui/pictures/FormulaAnatomy';
import { Explorer } from '../Explorer';

const START = { principal: '1000', rate: '6', n: '12', years: '5' };

const PARTS: Partial<Record<StepName, [label: string, meaning: Sentence]>> = {
  decimalRate: ['r', ({ rate, decimalRate }) => `r is ${rate} written as a decimal: ${decimalRate}.`],
  periodicRate: [
    'r/n',
    ({ period, periodicRate }) => `Each ${period}, every dollar earns ${periodicRate} of a dollar.`,
  ],
  periodFactor: [
    '1 + r/n',
    ({ period, periodFactor }) => `Each ${period}, the balance is multiplied by ${periodFactor}.`,
  ],
  periods: ['nt', ({ periods, term }) => `That multiplication happens ${periods} times in ${term}.`],
  exponent: ['rt', 'With no periods to count, the rate and the years combine into one exponent.'],
  growthFactor: [
    'The power',
    ({ term, growthFactor }) =>
      `Over ${term}, every dollar is multiplied by ${growthFactor}. Changing the principal does not change this.`,
  ],
};

export default function FormulaParts(): JSX.Element {
  const [part, setPart] = useState('periodicRate');
  return (
    <Explorer id="parts" start={START}>
      {(account, givens) => {
        const solution = explain(planBy(METHODS['future-value'], givens));
        const steps = solution.steps.filter(({ id }) => id in PARTS);
        const step = steps.find(({ id }) => id === part) ?? steps[0];
        return {
          summary: solution.say((step && PARTS[step.rule.id]?.[1]) ?? ''),
          view: (
            <>
              <Picker
                label="Part of the formula"
                choices={steps.map(({ id, rule }) => [id, PARTS[rule.id]?.[0] ?? id])}
                chosen={step?.id ?? ''}
                onChoose={setPart}
              />
              {account.n !== 'continuous' && (
                <FormulaAnatomy
                  part={step?.rule.id}
                  n={account.n}
                  periods={periodsIn(account).toNumber()}
                  period={periodName(account.n)}
                />
              )}
              {step && <Formula step={step} />}
              <Results results={[{ name: 'amount', label: 'Final amount', text: solution.results[0]?.shown }]} />
            </>
          ),
        };
      }}
    </Explorer>
  );
}
