import { quantitiesOf } from '../../marking/diagnosis/quantities';
import { slipsFor, slipsOf } from '../../marking/diagnosis/slips';
import { pairsStartingWith, roundingsAfter } from '../../marking/diagnosis/trace';
import { CATALOGUE } from '../../marking/mistakes/catalogue';
import { linesRead } from '../../marking/verdict/mark-working';
import type { NumberQuestion, Question } from '../../marking/verdict/question';
import type { ShownLine } from '../../marking/verdict/shown-lines';
import { inSlices } from '../waiting/in-slices';

// Work that marking would otherwise do when Enter is pressed. Each piece is remembered for the question.

/** A fault here would only come up again in marking, which reports it. */
const ignore = (): void => undefined;

function* groundwork(question: NumberQuestion): Generator<unknown> {
  for (const mistake of CATALOGUE) yield slipsOf(question)(mistake);
  yield quantitiesOf(question.solution);
  for (const pairsAfter of [pairsStartingWith(question), roundingsAfter(question)])
    for (const slip of slipsFor(question)) yield pairsAfter(slip);
}

/** Pauses as it goes, so that typing can come between. */
export function prepareFor(question: Question): void {
  document.fonts.load('1em Maths', '1').catch(ignore);
  if (question.kind === 'number') setTimeout(() => inSlices(groundwork(question), ignore).catch(ignore));
}

/** The lines as they are read. Undefined if `signal` stops it. */
export async function prepareLines(
  question: NumberQuestion,
  working: string,
  signal: AbortSignal,
): Promise<ShownLine[] | undefined> {
  const soFar = await inSlices(linesRead(question, working), ignore, signal).catch(ignore);
  return signal.aborted ? undefined : (soFar?.at(-1) ?? []);
}
