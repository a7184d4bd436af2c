import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useLiveExample } from '../../features/example/use-live-example';
import { withChanges } from '../../problem/givens/givens';
import type { Example } from '../../problem/link/example';
import type { Texts } from '../../text/query';
import { Local } from '../../ui/currency/Local';
import { Disclosure } from '../../ui/display/Disclosure';
import { Guard } from '../../ui/display/Guard';
import { Announcement } from '../../ui/display/Results';
import { BalanceTable } from '../../ui/pictures/BalanceTable';
import { Story } from '../../ui/story/Story';
import { YearColumns } from './YearColumns';

const SAVER: Example = {
  slug: 'live',
  title: '',
  story: 'Put away {principal} at {rate} a year, compounded monthly, for {term}.',
  method: 'future-value',
  givens: { principal: '2500', rate: '8', years: '25' },
  extras: [],
  leave: 0,
};

/** The site in one sentence and one picture. */
export function GrowingSum(): JSX.Element {
  const [texts, setTexts] = useState(SAVER.givens);
  const live = useLiveExample(SAVER, texts);
  const change = (changes: Texts): void => setTexts((before) => withChanges(before, changes));
  const solution = live.lastSolution;
  return (
    <div class="growing-sum">
      <Story id="live" wording={SAVER} reading={live} onChange={change} unlettered />
      <div data-stale={live.solution ? undefined : ''}>
        <Guard>
          {solution && <YearColumns solution={solution} onYears={(years) => change({ years: String(years) })} />}
        </Guard>
      </div>
      {!live.solution && live.problem && (
        <p class="aside">
          <Local>{live.summary}</Local>
        </p>
      )}
      <Announcement text={[...Object.values(live.errors), live.summary].join(' ')} />
      <Disclosure summary="This picture as a table" onDemand>
        {() => solution && <BalanceTable kind={solution.plan.problem.kind} stages={solution.plan.calculated.stages} />}
      </Disclosure>
    </div>
  );
}
