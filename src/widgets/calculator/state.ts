import { attempt, NoAnswer } from '../../calc/limits';
import { withChanges } from '../../address/query';
import { readGivens, type FieldName, type GivensReading, type Texts } from '../../notation/givens';
import { fieldsToSolve, solveScenario, type Scenario, type Unknown } from '../../working/scenario';
import { waitingFor } from '../parts/Results';

export const DEFAULTS: Texts = {
  principal: '5000',
  amount: '10000',
  rate: '4',
  n: '12',
  years: '10',
  deposit: '0',
  timing: 'end',
};

export const UNKNOWNS: Record<Unknown, { tab: string; result: string }> = {
  amount: { tab: 'Amount', result: 'Final amount' },
  principal: { tab: 'Principal', result: 'Principal needed' },
  rate: { tab: 'Rate', result: 'Annual rate needed' },
  years: { tab: 'Time', result: 'Time needed' },
  deposit: { tab: 'Deposit', result: 'Each deposit' },
};

/** The second scenario's parameters end in this: `rate2`. */
export const SECOND = '2';
const SCENARIO_PARAMETERS = [...Object.keys(DEFAULTS), 'months', 'days'];

export function withSuffix<Value>(table: Readonly<Record<string, Value>>, suffix: string): Record<string, Value> {
  return Object.fromEntries(Object.entries(table).map(([name, value]) => [name + suffix, value]));
}

/** What a link says about the second scenario, without the suffix. Undefined if it has none. */
export function secondScenarioIn(texts: Texts): Texts | undefined {
  const entries = SCENARIO_PARAMETERS.flatMap((name) =>
    texts[name + SECOND] === undefined ? [] : [[name, texts[name + SECOND]]],
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Changes that replace the second scenario, or remove it. */
export function settingSecond(second: Texts = {}): Texts {
  return Object.fromEntries(SCENARIO_PARAMETERS.map((name) => [name + SECOND, second[name]]));
}

/** A link need give only what differs in the second scenario. */
export function startFrom(link: Texts): Texts {
  const first = withChanges(DEFAULTS, link);
  const second = secondScenarioIn(link);
  return second ? withChanges(first, settingSecond(withChanges(first, second))) : first;
}

export interface Case {
  fields: FieldName[];
  texts: Texts;
  reading: GivensReading;
  scenario?: Scenario;
  /** The conclusion, or why there is none. */
  summary: string;
}

export function solveCase(unknown: Unknown, texts: Texts): Case {
  const fields = fieldsToSolve(unknown);
  const reading = readGivens(texts, fields);
  const { givens } = reading;
  const scenario = givens ? attempt(() => solveScenario(unknown, givens)) : new NoAnswer(waitingFor(reading));
  if (scenario instanceof NoAnswer) return { fields, texts, reading, summary: scenario.message };
  return { fields, texts, reading, scenario, summary: scenario.working.conclusion };
}

/** A case's parameters for the address, without those of deposits that are not being made. */
export function addressOf({ reading: { plain } }: Case): Texts {
  return plain.deposit === '0' && plain.timing === 'end' ? { ...plain, deposit: undefined, timing: undefined } : plain;
}
