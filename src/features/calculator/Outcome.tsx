import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { NoAnswer } from '../../calc/limits';
import { Local } from '../../ui/currency/Local';
import { Guard } from '../../ui/display/Guard';
import { Results, type Result } from '../../ui/display/Results';
import { Formula } from '../../ui/maths/Formula';
import type { Solved } from './solved';

interface Props {
  solved: Solved | NoAnswer;
  /** The result that was asked for, without its figure. */
  asked: Result;
  suffix?: string;
}

export function summaryOf(solved: Solved | NoAnswer): string {
  return solved instanceof NoAnswer ? solved.message : [solved.solution.conclusion, ...solved.remarks].join(' ');
}

/** The results, with the formula beside them. */
export function Outcome({ solved, asked, suffix = '' }: Props): JSX.Element {
  // While a field is being retyped, the results keep their labels and lose their figures.
  const last = useRef<Result[]>([]);
  const answered = solved instanceof NoAnswer ? undefined : solved;
  if (answered) last.current = answered.results;
  const labels = last.current[0]?.label === asked.label ? last.current : [asked];
  const results = answered?.results ?? labels.map(({ name, label }) => ({ name, label }));
  const overview = answered?.solution.overview;
  return (
    <div class="outcome outcome-wide">
      <Results results={results.map((result) => ({ ...result, name: result.name + suffix }))} />
      <Guard>{overview && <Formula step={overview} />}</Guard>
      {(answered ? [answered.solution.conclusion, ...answered.remarks] : [summaryOf(solved)]).map((sentence) => (
        <p>
          <Local>{sentence}</Local>
        </p>
      ))}
    </div>
  );
}
