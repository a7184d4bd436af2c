import type { JSX } from 'preact';
import { periodsIn } from '../../calc/growth';
import { formatMoney, formatPercent } from '../../notation/format';
import type { FieldName, Texts } from '../../notation/givens';
import type { Scenario, Unknown } from '../../working/scenario';
import { GivenFields } from '../parts/GivenFields';
import { Results } from '../parts/Results';
import { UNKNOWNS, type Case } from './state';

interface Props {
  unknown: Unknown;
  solved: Case;
  showsDeposits: boolean;
  onChange: (changes: Texts) => void;
  suffix?: string;
  heading?: string;
}

const FIELD_ORDER: FieldName[] = ['principal', 'amount', 'rate', 'n', 'term', 'deposit', 'timing'];

function depositCaveat({ account: { deposit, n, years }, unknown }: Scenario): string {
  if (!deposit || deposit.isZero()) return '';
  const monthly = n === 'continuous' ? ' With continuous compounding, deposits go in monthly.' : '';
  const isUneven = unknown !== 'years' && !periodsIn(years, n).isInteger();
  return (
    monthly +
    (isUneven
      ? ' The term ends part-way through a period, which counts as part of a deposit, as it does in a spreadsheet.'
      : '')
  );
}

export function ScenarioCard({ unknown, solved, showsDeposits, onChange, suffix = '', heading }: Props): JSX.Element {
  const { scenario, summary, texts, reading } = solved;
  const fields = FIELD_ORDER.filter(
    (field) => solved.fields.includes(field) && (showsDeposits || (field !== 'deposit' && field !== 'timing')),
  );
  return (
    <div role="group" aria-label={heading}>
      {heading && <h2 class="panel-title">{heading}</h2>}
      <GivenFields
        id={`calculator${suffix}`}
        suffix={suffix}
        fields={fields}
        texts={texts}
        reading={reading}
        onChange={onChange}
        labels={{ amount: 'Goal' }}
      />
      <div class="outcome">
        <Results
          results={[
            { name: unknown + suffix, label: UNKNOWNS[unknown].result, text: scenario?.working.results[0]?.shown },
            { name: `interest${suffix}`, label: 'Interest', text: scenario && formatMoney(scenario.interest) },
            { name: `ear${suffix}`, label: 'Effective annual rate', text: scenario && formatPercent(scenario.ear) },
          ]}
        />
        <p>{summary + (scenario ? depositCaveat(scenario) : '')}</p>
      </div>
    </div>
  );
}
