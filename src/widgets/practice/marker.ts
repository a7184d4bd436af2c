// What a problem needs only once someone works on it. A lesson that is merely read never loads this.
import { slipsFor } from '../../practice/mark';
import type { Question } from '../../practice/question';

export { mark } from '../../practice/mark';
export { drawNext } from './draw-next';
export { FeedbackText } from './FeedbackText';

/** Does ahead of time what the first feedback would otherwise wait for. */
export function prepareFor(question: Question): void {
  if (question.kind === 'number') slipsFor(question);
  for (const font of ['1em KaTeX_Main', 'italic 1em KaTeX_Math']) document.fonts.load(font).catch(() => undefined);
}
