import { slipsFor } from '../../diagnosis/slips';
import { pairsFor } from '../../diagnosis/trace';
import type { Question } from '../../practice/question';
import { safely } from '../parts/Guard';

/** Does ahead of time what the first feedback would otherwise wait for, in two turns so that typing can come between. */
export function prepareFor(question: Question): void {
  for (const font of ['1em KaTeX_Main', 'italic 1em KaTeX_Math']) document.fonts.load(font).catch(() => undefined);
  if (question.kind !== 'number') return;
  setTimeout(() => {
    safely(() => slipsFor(question));
    setTimeout(() => safely(() => pairsFor(question)));
  });
}
