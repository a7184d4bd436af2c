import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { toCents } from '../../calc/decimal';
import { CATALOGUE } from '../../mistakes/catalogue';
import yearsAsPeriods from '../../mistakes/catalogue/years-as-periods';
import { diagnose, explainAttempt } from '../../mistakes/diagnose';
import { spoil } from '../../mistakes/spoil';
import { formatMoney } from '../../notation/format';
import { requireGivens } from '../../notation/read-givens';
import { METHODS, planBy } from '../../working/methods';
import { valueIn } from '../../working/plan';
import { explain } from '../../working/working';
import { Local } from '../currency/Local';
import type { TryItWidget } from '../lesson/try-it';
import { Explorer } from '../parts/Explorer';
import { SelectField, type Choices } from '../parts/Field';
import { Formula } from '../parts/Formula';
import { Results } from '../parts/Results';
import { Steps } from '../parts/Steps';

const START = { principal: '5000', rate: '4', years: '3' };
const AMOUNT = { asked: 'amount', places: 2 };

/** The mistakes that can spoil a future value, in the order of the steps that they spoil. */
function switchable(): Choices {
  const plan = planBy(METHODS['future-value'], requireGivens({ ...START, n: '12' }));
  const spoiled = spoil(plan, AMOUNT);
  const slips = plan.steps.flatMap(({ id }) => spoiled.filter(({ step }) => step === id));
  return [...new Map(slips.map(({ mistake }) => [mistake.id, mistake.name]))];
}

function MistakeSwitch(): JSX.Element {
  const [mistakes] = useState(switchable);
  const [id, setId] = useState<string>(yearsAsPeriods.id);
  return (
    <Explorer id="switch" start={START}>
      {(_, givens) => {
        const right = explain(planBy(METHODS['future-value'], givens));
        const amount = valueIn(right.plan.values, 'amount');
        const [spoiled] = spoil(
          right.plan,
          AMOUNT,
          CATALOGUE.filter((mistake) => mistake.id === id),
        );
        const worked = spoiled ? explainAttempt(spoiled) : right;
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
                      <p>
                        <Local>{diagnosis.feedback}</Local>
                      </p>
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

export const widget: TryItWidget = { id: 'mistakes', View: MistakeSwitch, formulas: { like: START, spoiled: true } };
