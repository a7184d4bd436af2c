import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { toCents } from '../../calc/decimal';
import { mistakeNamed } from '../../mistakes/catalogue';
import { diagnose, spoil } from '../../mistakes/spoil';
import { formatMoney } from '../../notation/format';
import { method } from '../../working/methods/future-value';
import { valueIn } from '../../working/plan';
import { explain } from '../../working/working';
import { SelectField, type Choices } from '../parts/Field';
import { Formula } from '../parts/Formula';
import { Results } from '../parts/Results';
import { Steps } from '../parts/Steps';
import { Explorer } from './Explorer';

/** `mistakes` are the ids and names of those that can spoil a future value. */
export function MistakeSwitch({ mistakes }: { mistakes: Choices }): JSX.Element {
  const [id, setId] = useState('years-as-periods');
  return (
    <Explorer id="switch" start={{ principal: '5000', rate: '4', years: '3' }}>
      {(_, givens) => {
        const right = explain(method.plan(givens));
        const amount = valueIn(right.plan.values, 'amount');
        const [spoiled] = id === 'none' ? [] : spoil(right.plan, 'amount', [mistakeNamed(id)]);
        const worked = spoiled ? explain(spoiled.plan) : right;
        const diagnosis = spoiled && diagnose(right, spoiled, worked);
        const gap = toCents(spoiled?.value ?? amount).minus(toCents(amount));
        const unspoiled =
          id === 'none' ? 'Every step is right.' : 'With these values, that mistake happens to make no difference.';
        return {
          summary: diagnosis
            ? `The answer lands ${formatMoney(gap.abs())} too ${gap.isNeg() ? 'low' : 'high'}. ${diagnosis.mistake.tell}`
            : unspoiled,
          view: (
            <>
              <SelectField
                id="switch-mistake"
                name="mistake"
                label="Mistake"
                text={id}
                choices={[['none', 'No mistake'], ...mistakes]}
                onInput={setId}
              />
              <Results
                results={[
                  { name: 'amount', label: 'Right answer', text: formatMoney(amount) },
                  { name: 'spoiled', label: 'With the mistake', text: formatMoney(spoiled?.value ?? amount) },
                ]}
              />
              <Steps
                brief
                steps={worked.steps.filter((step) => step.id !== 'interest')}
                body={(step) =>
                  step === diagnosis?.wrongStep ? (
                    <div class="feedback verdict-wrong">
                      <Formula step={step} />
                      <p>{diagnosis.feedback}</p>
                    </div>
                  ) : (
                    <Formula step={step} />
                  )
                }
              />
            </>
          ),
        };
      }}
    </Explorer>
  );
}
