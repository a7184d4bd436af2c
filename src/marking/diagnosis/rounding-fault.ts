import { carryForward, upTo, valueIn } from '../../problem/solution/plan';
import { tryCalculating } from '../../problem/steps/try-calculating';
import { everyPart, type Expression } from '../../text/expression';
import { formatNumber } from '../../text/format';
import { GENERAL, type Subject } from './cause';
import { isSame, loneFigure, quote, shortenedFrom } from './estimate';
import type { Fault } from './first-fault';
import { passedFrom } from './flow';
import type { Entry } from './follow-working';
import { quantitiesOf } from './quantities';
import { slipsFor } from './slips';

/** The shortened figure that moves the answer furthest, where it was first written. */
export function roundingFault(entries: Entry[], subject: Subject): Fault | undefined {
  const { solution, asked } = subject;
  const quantities = quantitiesOf(solution);
  const answer = valueIn(solution.plan.values, asked);
  const harms = entries.flatMap((entry) =>
    entry.shown.flatMap(everyPart).flatMap((figure) => {
      const [meant] = figure.type === 'number' ? shortenedFrom(figure, quantities) : [];
      if (figure.type !== 'number' || !meant) return [];
      const step = quantities.find(
        ({ value, named }) => named && named.id in solution.plan.values && isSame(value, meant),
      )?.named;
      if (step?.id === asked) return [];
      const moved =
        step && tryCalculating(() => carryForward(upTo(solution.plan, asked), { [step.id]: figure.value })[asked]);
      const harm = moved ? moved.minus(answer).abs() : figure.value.div(meant).minus(1).times(answer).abs();
      return { entry, figure, meant, step, harm: harm.toSignificantDigits(3) };
    }),
  );
  const [worst] = [...harms].sort((a, b) => b.harm.cmp(a.harm));
  if (!worst || worst.harm.lt(10 ** -subject.places / 10)) return undefined;
  // 1.033 may be short only because the 0.033 that it came from was.
  const source = harms.find(
    ({ entry, figure }) => figure === loneFigure(entry.shown.at(-1) as Expression) && passedFrom(entry, worst.figure),
  );
  const { entry, figure, meant, step } = source ?? worst;
  const [slip] = slipsFor(subject).filter(
    (each) => each.slip.shorten && each.step === step?.id && valueIn(each.plan.values, each.step).eq(figure.value),
  );
  const says = `${formatNumber(figure.value)} is short for ${quote(meant)}, and the lost digits change the answer. Keep them all until the end.`;
  return { entry, causes: [{ mistake: slip?.mistake ?? GENERAL.rounding, steps: step ? [step.id] : [], says }] };
}
