import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { NoAnswer } from '../../calc/limits';
import { Local } from '../../ui/currency/Local';
import { Results, type Result } from '../../ui/display/Results';
import type { Solved } from './solved';
import { remarkOn } from '../../problem/solution/remark';

type Outcome = Solved | NoAnswer;

interface Props {
  solved: Outcome;
  /** The result that was asked for, without its figure. */
  asked: Result;
  suffix?: string;
}

export function summaryOf(solved: Outcome): string {
  return solved instanceof NoAnswer ? solved.message : [solved.solution.conclusion, ...solved.remarks].join(' ');
}

/** While a field is being retyped, the results keep their labels and lose their figures. */
export function Figures({ solved, asked, suffix = '' }: Props): JSX.Element {
  const last = useRef<Result[]>([]);
  const answered = solved instanceof NoAnswer ? undefined : solved;
  if (answered) last.current = answered.results;
  const labels = last.current[0]?.label === asked.label ? last.current : [asked];
  const results = answered?.results ?? labels.map(({ name, label }) => ({ name, label }));
  return <Results results={results.map((result) => ({ ...result, name: result.name + suffix }))} />;
}

/** What there is to say besides the figures, or why there are none. */
export function Remarks({ solved }: { solved: Outcome }): JSX.Element | null {
  const sentences = solved instanceof NoAnswer ? [solved.message] : [remarkOn(solved.solution), ...solved.remarks];
  const text = sentences.join(' ').trim();
  return text ? (
    <p class="remarks">
      <Local>{text}</Local>
    </p>
  ) : null;
}
