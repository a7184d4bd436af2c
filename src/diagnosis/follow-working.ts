import { roughly } from '../calc/decimal';
import { namesIn } from '../notation/expression';
import { carryForward, upTo } from '../working/plan';
import { tryWorking } from '../working/try-working';
import type { Subject } from './cause';
import { checkClaim, type Checked, type Known, type Term } from './check-claim';
import { isSame, literal, type Literal } from './estimate';
import { quantitiesOf, type Quantity } from './quantities';
import { readLine, type Claim } from './read-line';

/** A claim in its place in the working. */
export interface Entry extends Checked {
  /** Counted from 0. */
  line: number;
  claim: Claim;
  /** The letter that it, or the claim that it continues, is about. */
  about?: string;
  /** What was known when it was made, and the term that it carries on from. */
  known: Known;
  before?: Term;
  /** Its last term. */
  result: Term;
}

/** A true figure that was written down short, and what each later step comes to from it. They are rounded, and not wrong. */
function roundedForms({ fits, clash, terms }: Checked, { working, asked }: Subject): Quantity[] {
  const written = terms.at(-1)?.value;
  // More than a factor of two apart, it is the same figure in another unit.
  if (!fits || clash || !written || isSame(written, fits.value) || !written.div(fits.value).minus(1).abs().lt(0.5))
    return [];
  const id = fits.named?.id;
  const isStep = id !== undefined && id in working.plan.values;
  const carried = (isStep && tryWorking(() => carryForward(upTo(working.plan, asked), { [id]: written }))) || {};
  const later = quantitiesOf(working).flatMap((quantity) => {
    const writtenAs = carried[quantity.named?.id ?? ''];
    return writtenAs && !isSame(writtenAs, quantity.value) ? { ...quantity, writtenAs: roughly(writtenAs) } : [];
  });
  return [{ ...fits, writtenAs: written }, ...later];
}

/** Checks each claim in turn, with the letters that the learner has defined so far. */
export function followWorking(lines: string[], subject: Subject): Entry[] {
  const entries: Entry[] = [];
  const bindings = new Map<string, { figure: Literal; claim: number }>();
  let quantities = quantitiesOf(subject.working);
  for (const [line, text] of lines.entries()) {
    const claims = readLine(text) ?? [];
    const own: Entry[] = [];
    for (const claim of claims) {
      const previous = own.at(-1) ?? entries.at(-1);
      // A claim cannot carry on from a line that was not read, or from a formula in letters that was not understood.
      const isJoined =
        claim.continues &&
        previous !== undefined &&
        lines.slice(previous.line + 1, line).every((between) => between.trim() === '');
      const before = isJoined && !(previous.isEquation && !previous.fits) ? previous.result : undefined;
      const known = { bindings: new Map(bindings), quantities };
      const checked = checkClaim(claim, before, known, subject);
      const result = checked?.terms.at(-1);
      if (!checked || !result) continue;
      const about = checked.letter ?? (isJoined ? previous.about : undefined);
      own.push({ ...checked, line, claim, about, known, before, result });
      quantities = [...quantities, ...roundedForms(checked, subject)];
      const isInLetters = checked.shown
        .slice(-1)
        .some((side) => namesIn(side).some((name) => name !== about && !bindings.has(name)));
      if (about && !isInLetters)
        bindings.set(about, { figure: result.figure ?? literal(result.value), claim: entries.length + own.length - 1 });
    }
    // A lone letter or word claims nothing.
    entries.push(...own.filter(({ shown, claim }) => claim.continues || shown.length > 1 || shown[0]?.type !== 'name'));
  }
  return entries;
}
