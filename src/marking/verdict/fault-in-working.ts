import type { ReadLine } from '../../reading/working/grammar';
import { checkKey, isKeyed } from '../diagnosis/calculator-keys';
import { GENERAL, type Cause } from '../diagnosis/cause';
import { firstFault, type Fault, type Inquiry } from '../diagnosis/first-fault';
import { soundEntries } from '../diagnosis/flow';
import type { Entry } from '../diagnosis/follow-working';
import { holdsWith } from '../diagnosis/line-causes';
import { roundingFault } from '../diagnosis/rounding-fault';
import { strayFigure } from '../diagnosis/stray-figure';
import { areEqual } from '../diagnosis/terms';
import { isTheAnswer } from './answer-in-working';
import type { NumberQuestion } from './question';

// Weighs what the lines show against what the final figure shows.

/** Whether the answer is off only because of figures that were shortened on the way to it. */
function isRightAsMeant({ entries, final }: Inquiry, question: NumberQuestion): boolean {
  if (!final) return false;
  const previous = entries[entries.indexOf(final) - 1];
  const { figure } = final.result;
  if (isTheAnswer(final, question) && !final.clash) return true;
  if (!previous || !figure || final.terms.length > 1 || previous.clash) return false;
  if (!previous.isEquation) return isTheAnswer(previous, question) && areEqual(previous.result, final.result);
  return final.about !== undefined && previous.terms.length > 1 && holdsWith(previous, final.about, figure, question);
}

function faultInKeys({ entries, sound, final, suspected }: Inquiry, question: NumberQuestion): Fault | undefined {
  for (const entry of entries.filter((each) => each !== final && !sound.has(each))) {
    const cause = checkKey(entry, entries, question);
    if (typeof cause === 'object') return { entry, causes: [cause] };
  }
  if (!final || !entries.every((entry) => entry === final || sound.has(entry) || entry.claim.isRemark))
    return undefined;
  const says = 'The keys that you list are right. Clear any value left from an earlier problem, and check P/Y and BGN.';
  return { entry: final, causes: suspected.length > 0 ? suspected : [{ mistake: GENERAL.settings, steps: [], says }] };
}

/** The claims that are right. A key is right only if it holds what that key should. */
export function soundIn(entries: Entry[], suspected: Cause[], question: NumberQuestion): Set<Entry> {
  const sound = soundEntries(entries, suspected, question);
  for (const entry of isKeyed(entries) ? entries : []) {
    const verdict = checkKey(entry, entries, question);
    if (verdict === true) sound.add(entry);
    else if (verdict) sound.delete(entry);
  }
  return sound;
}

/** The first line that is surely wrong, in working whose answer is wrong or missing. */
export function faultInWorking(lines: ReadLine[], inquiry: Inquiry, question: NumberQuestion): Fault | undefined {
  const { entries, sound, suspected, final } = inquiry;
  const fault =
    (isKeyed(entries) ? faultInKeys(inquiry, question) : undefined) ??
    (isRightAsMeant(inquiry, question) ? roundingFault(entries, question) : undefined) ??
    firstFault(inquiry);

  // The slip that gives the final figure may have left its mark on an earlier line.
  const slips = suspected.flatMap(({ spoiled }) => (spoiled && !spoiled.slip.shorten ? spoiled : []));
  const stray = strayFigure(lines, slips, question);
  const marked = stray && entries.find((entry) => entry.line === stray.line && !sound.has(entry) && entry !== final);
  if (stray && marked && (!fault || fault.isSlight || marked.line < fault.entry.line))
    return { entry: marked, causes: [stray.cause] };

  // A line that could not be read may hold the slip, so the last line is not blamed for want of another.
  const isAfterUnread = fault && lines.slice(0, fault.entry.line).some(({ isPartial }) => isPartial);
  return isAfterUnread && fault.entry === final && !fault.causes[0]?.mends && !final.clash ? undefined : fault;
}
