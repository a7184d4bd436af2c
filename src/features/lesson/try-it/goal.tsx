import type { JSX } from 'preact';
import { toCents, ZERO } from '../../../calc/decimal';
import { presentValue } from '../../../calc/growth';
import { formatMoney } from '../../../text/format';
import { Results } from '../../../ui/display/Results';
import { GrowthChart } from '../../../ui/pictures/GrowthChart';
import { Explorer } from '../Explorer';

export default function GoalPlanner(): JSX.Element {
  return (
    <Explorer
      id="goal"
      start={{ amount: '20000', rate: '5', years: '10' }}
      labels={{ amount: 'Goal', term: 'Needed in' }}
      sliders={{ rate: [0, 12, 0.25], term: [1, 50, 1] }}
    >
      {(terms, { amount = ZERO }) => {
        const principal = presentValue(amount, terms);
        return {
          summary: `You supply ${formatMoney(principal)}, and interest supplies the other ${formatMoney(amount.minus(toCents(principal)))}.`,
          view: (
            <>
              <Results results={[{ name: 'principal', label: 'Put in today', text: formatMoney(principal) }]} />
              <GrowthChart account={{ ...terms, principal }} />
            </>
          ),
        };
      }}
    </Explorer>
  );
}
