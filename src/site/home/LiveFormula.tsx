import type { JSX } from 'preact';
import { Explorer } from '../../features/lesson/Explorer';
import { METHODS, planBy } from '../../problem/link/methods';
import { explain } from '../../problem/solution/solution';
import { asResult, Results } from '../../ui/display/Results';
import { Formula } from '../../ui/maths/Formula';
import { GrowthChart } from '../../ui/pictures/GrowthChart';

export function LiveFormula(): JSX.Element {
  return (
    <Explorer
      id="live"
      unlettered
      start={{ principal: '2500', rate: '8', years: '25' }}
      sliders={{ principal: [100, 20_000, 100], rate: [0, 12, 0.25], term: [1, 50, 1] }}
    >
      {(account, givens) => {
        const { overview, results, conclusion } = explain(planBy(METHODS['future-value'], givens));
        return {
          summary: `Compounded monthly. ${conclusion}`,
          view: (
            <>
              <GrowthChart account={account} />
              <div class="outcome">
                {overview && <Formula step={overview} />}
                <Results results={results.map(asResult)} />
              </div>
            </>
          ),
        };
      }}
    </Explorer>
  );
}
