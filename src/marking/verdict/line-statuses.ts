import type { ReadLine } from '../../reading/working/grammar';
import { digitsIn, shortenedFrom } from '../diagnosis/estimate';
import { falseArithmetic, type Fault, type Inquiry } from '../diagnosis/first-fault';
import { figuresIn, uses } from '../diagnosis/flow';
import type { Entry } from '../diagnosis/follow-working';
import { quantitiesOf } from '../diagnosis/quantities';
import { isTheAnswer } from './answer-in-working';
import type { LineStatus } from './marking';
import { exactAnswer, type NumberQuestion } from './question';

function isRounded(entry: Entry, question: NumberQuestion): boolean {
  const quantities = quantitiesOf(question.solution);
  // Digits that reach past the answer's own are as good as exact.
  const enough = exactAnswer(question).e + 2 + question.places;
  return figuresIn(entry).some((figure) => {
    const [meant] = shortenedFrom(figure, quantities);
    const isTheAnswer =
      meant && [1, 100].some((scale) => meant.times(scale).minus(exactAnswer(question)).abs().lt(1e-9));
    return meant && !isTheAnswer && digitsIn(figure) < enough;
  });
}

const WORST_FIRST: LineStatus[] = ['wrong', 'follows', 'mistyped', 'unsure', 'rounded', 'right'];

/** The claims that take a figure from the one at fault, however indirectly. */
function downstreamOf(fault: Entry, { entries, sound, final }: Inquiry): Set<Entry> {
  const reached = new Set([fault]);
  for (const entry of entries.slice(entries.indexOf(fault) + 1)) {
    const isFed = [...reached].some((earlier) => uses(entry, earlier) || earlier.isEquation);
    if (entry === final || (isFed && (!sound.has(entry) || entry.fits?.isIncidental))) reached.add(entry);
  }
  return reached;
}

/** Each line's status, by its number. `isRight` is whether the answer is, and then no line is blamed. */
export function lineStatuses(
  lines: ReadLine[],
  inquiry: Inquiry,
  question: NumberQuestion,
  isRight: boolean,
  fault?: Fault,
): (number: number) => LineStatus {
  const { entries, sound, final } = inquiry;
  const downstream = fault ? downstreamOf(fault.entry, inquiry) : new Set();
  const [cause] = fault?.causes ?? [];
  const isRounding = cause?.mistake.verdict === 'close' && (!cause.spoiled || cause.spoiled.slip.shorten !== undefined);
  const statusOf = (entry: Entry): LineStatus | undefined => {
    if (entry === fault?.entry) return isRounding ? 'rounded' : 'wrong';
    const isAfter = fault !== undefined && entries.indexOf(entry) > entries.indexOf(fault.entry);
    if ((isAfter || isRight) && falseArithmetic(entry, inquiry)) return isRight ? 'mistyped' : 'wrong';
    if (entry.claim.isRemark && entry !== final) return undefined;
    if (downstream.has(entry)) return 'follows';
    if (!sound.has(entry) || (entry === final && !isRight && !isTheAnswer(entry, question))) return 'unsure';
    return !isRight && isRounded(entry, question) ? 'rounded' : 'right';
  };
  return (number) => {
    const statuses = entries.filter(({ line }) => line === number - 1).map(statusOf);
    if (lines[number - 1]?.isPartial && statuses.some(Boolean)) statuses.push('unsure');
    return WORST_FIRST.find((each) => statuses.includes(each)) ?? 'unread';
  };
}
