import { remembered } from '../../calc/remembered';
import type { Cause } from '../../marking/diagnosis/cause';
import { rightAnswer } from '../../marking/verdict/answer-words';
import { mark } from '../../marking/verdict/mark';
import { markFigure, markUntraced } from '../../marking/verdict/mark-figure';
import { slipsMade, type Verdict } from '../../marking/verdict/marking';
import type { Question } from '../../marking/verdict/question';
import { linkToProblem } from '../../problem/link/write-link';
import { currencyNamed, DOLLARS, type Currency } from '../../text/currency';
import { toQuery, type Texts } from '../../text/query';
import type { HandIn } from './hand-in';
import type { Received } from './inbox';
import { problemsFor, type AssignedProblem, type Library } from './problems';
import { UNTRIED, type Attempt, type Work } from './work';

export interface MarkedAnswer {
  /** As it was typed, or the words of the option chosen. */
  text: string;
  verdict: Verdict | 'blank';
  slips: Cause['mistake'][];
  /** It is wrong, and its cause has still to be looked for. */
  isUntraced?: boolean;
}

export interface MarkedProblem {
  story: string;
  right: string;
  /** For working it on the projector. */
  address: Texts;
  first: MarkedAnswer;
  last: MarkedAnswer;
  hints: number;
  isShown: boolean;
}

export interface MarkedHandIn extends Pick<HandIn, 'name' | 'assignment' | 'serial' | 'time'> {
  received: Received;
  /** The one that its stories are told in. */
  currency: Currency;
  problems: MarkedProblem[];
}

const answersTo = remembered<Question, Map<string, MarkedAnswer>>(() => new Map());

/** A class gives the same few answers over and over, so each is marked once. */
function markAnswer(question: Question, typed: string, traces: boolean): MarkedAnswer {
  if (typed.trim() === '') return { text: '', verdict: 'blank', slips: [] };
  const known = answersTo(question);
  const seen = known.get(typed);
  if (seen && !(traces && seen.isUntraced)) return seen;
  const marking = mark(question, typed, '', traces ? markFigure : markUntraced);
  const chosen = question.kind === 'choice' ? question.options.find(({ value }) => value === typed)?.label : undefined;
  const slips = slipsMade(marking);
  const answer = { text: chosen ?? typed, verdict: marking.verdict, slips, isUntraced: !traces && marking.isDeadEnd };
  known.set(typed, answer);
  return answer;
}

function markProblem(
  { question, story }: AssignedProblem,
  { first, last, hints, isShown }: Attempt,
  currency: Currency,
  traces = true,
): MarkedProblem {
  return {
    story: story(currency),
    right: rightAnswer(question),
    address: linkToProblem(question.solution.plan.problem),
    first: markAnswer(question, first, traces),
    last: markAnswer(question, last, traces),
    hints,
    isShown: isShown === true,
  };
}

/** Marks work on the student's own page, which shows the dollars in their currency. */
export function markWork(problems: AssignedProblem[], { attempts }: Work): MarkedProblem[] {
  return problems.map((problem, place) => markProblem(problem, attempts[place] ?? UNTRIED, DOLLARS));
}

export function isUntraced({ problems }: MarkedHandIn): boolean {
  return problems.some(({ first, last }) => first.isUntraced || last.isUntraced);
}

/** Yields after each problem, so that a page can stay alive. Tracing changes no score, and takes most of the time. */
type HandInMarker = (handIn: HandIn, received: Received, traces?: boolean) => Generator<void, MarkedHandIn>;

/** Marks hand-ins afresh, in the reader's currency if their links named none. Its function throws NoAnswer. */
export function handInMarker(library: Library, readers: Currency): HandInMarker {
  // A student's own figures are used once, and keeping them all would take a great deal of memory.
  const shared = new Map<string, AssignedProblem[]>();
  return function* ({ name, assignment, attempts, serial, time }, received, traces = true) {
    const currency = currencyNamed(received.currency) ?? readers;
    const key = toQuery(assignment.address);
    const [posed, problems]: [AssignedProblem[], MarkedProblem[]] = [[], []];
    for (const problem of shared.get(key) ?? problemsFor(assignment, name, library)) {
      problems.push(markProblem(problem, attempts[posed.length] as Attempt, currency, traces));
      posed.push(problem);
      yield;
    }
    if (!assignment.givesOwnFigures) shared.set(key, posed);
    return { name, assignment, problems, serial, time, received, currency };
  };
}
