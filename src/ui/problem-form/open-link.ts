import { parameterOf } from '../../problem/givens/givens';
import { kindNamed, KINDS } from '../../problem/kinds/all-kinds';
import { compound } from '../../problem/kinds/compound';
import type { Method } from '../../problem/link/methods';
import { problemByMethod, problemInLink, scenarioTextsIn, type LinkedProblem } from '../../problem/link/read-link';
import { choiceFault, type Texts } from '../../text/query';

// How each page reads an address that leaves givens out.

const hasGivens = (link: Texts): boolean => Object.keys(scenarioTextsIn(link)).length > 0;

const isCompound = ({ kind = compound.id }: Texts): boolean => kind === compound.id;

/** A link with givens gets no sample figures mixed in: what it leaves out is asked for. */
export function openProblem(link: Texts): LinkedProblem {
  return problemInLink(link, hasGivens(link) ? {} : (kindNamed(link.kind) ?? compound).samples);
}

/** The calculator's first addresses were released with defaults for whatever they leave out. */
export function openInCalculator(link: Texts): LinkedProblem {
  const isReleasedForm =
    ['amount', 'principal', 'rate', 'years', 'deposit'].includes(link.solve ?? 'amount') &&
    isCompound(link) &&
    !Object.keys(link).some((name) => /^(per|apy|part|after\d)/.test(name)) &&
    (link.interest === undefined || link.amount !== undefined);
  return isReleasedForm ? problemInLink(link, compound.samples) : openProblem(link);
}

const CHECK_SAMPLE: Texts = { principal: '5000', amount: '8000', rate: '4', years: '3' };

/** `skill` stands for that skill's kind and unknown, with only the givens that it takes. */
function asProblemLink(link: Texts, method: Method): Texts {
  const given = hasGivens(link) ? link : { ...KINDS[method.kind].samples, ...CHECK_SAMPLE, deposit: '100' };
  const { texts } = problemByMethod(method, given).first;
  const blanks = method.fields
    .filter((field) => !['n', 'timing'].includes(field))
    .map((field) => [parameterOf(field, texts), '']);
  return { kind: method.kind, solve: method.unknown, places: link.places, ...Object.fromEntries(blanks), ...texts };
}

/** One answer is checked at a time, so a second scenario counts only in a difference. */
export function toCheck<Problem extends { unknown: string; second?: object }>(problem: Problem): Problem {
  return problem.unknown === 'difference' ? problem : { ...problem, second: undefined };
}

/** Whether an address says anything of a problem besides its wording. */
export const statesProblem = (link: Texts): boolean =>
  hasGivens(link) || ['kind', 'solve', 'skill'].some((name) => link[name] !== undefined);

/** Only what is given, with no frequency chosen unless it is. */
export const openBare = (link: Texts): LinkedProblem => problemInLink(link, { n: '' });

/** `skills` has the method of each skill that an address may name, by its slug. */
export function openToCheck(link: Texts, skills: Record<string, Method>): LinkedProblem {
  // An answer alone was released as an answer to the sample problem.
  const answersSample = link.question === undefined && (link.answer ?? link.working) !== undefined;
  if (!statesProblem(link) && !answersSample) return openBare(link);
  const [, method] = Object.entries(skills).find(([slug]) => slug === link.skill) ?? [];
  const problemLink = method ? asProblemLink(link, method) : link;
  const isBare = !hasGivens(problemLink) && isCompound(problemLink);
  const linked = isBare ? problemInLink(problemLink, CHECK_SAMPLE) : openProblem(problemLink);
  return { ...toCheck(linked), faults: [...choiceFault(link, 'skill', Object.keys(skills)), ...linked.faults] };
}
