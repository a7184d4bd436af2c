import { roundTo } from '../../calc/decimal';
import { exactAnswer, type Question } from '../../marking/verdict/question';
import { canAsk } from '../../problem/kinds/kind';
import { linkToProblem } from '../../problem/link/write-link';
import { asksIn, unknownFor } from '../../reading/question/asks';
import { itemsIn } from '../../reading/question/figures';
import { readQuestion, type QuestionReading } from '../../reading/question/read-question';
import { figuresIn, type Role } from '../../reading/question/roles';
import { DOLLARS } from '../../text/currency';
import type { Texts } from '../../text/query';
import type { Picked } from './assignment';
import { posePicked, type AssignedProblem, type Library } from './problems';
import { fixesFigures } from './wording';

/** How a teacher's words stand to the problem that will be marked. */
export type WordsCheck = { standing: 'agree' | 'unread' } | { standing: 'differ'; worded: Picked; question: Question };

function haveSameAnswer(one: Question, other: Question): boolean {
  if (one.kind === 'choice' || other.kind === 'choice') return false;
  const places = Math.min(one.places, other.places);
  return roundTo(exactAnswer(one), places).eq(roundTo(exactAnswer(other), places));
}

/** Words that cannot be read whole may still plainly ask for something else. */
function otherAsk(story: string, { solution }: Question): Texts | undefined {
  const { problem } = solution.plan;
  const [ask, secondAsk] = asksIn(figuresIn(itemsIn(story)).items);
  const sought = (ask?.sought ?? []).map(unknownFor);
  if (secondAsk || sought.includes(problem.unknown)) return undefined;
  const solve = sought.find((each) => canAsk(problem.kind, each));
  return solve && { ...linkToProblem(problem), solve };
}

export function checkWords({ words }: Picked, { question, story }: AssignedProblem, library: Library): WordsCheck {
  if (question.kind === 'choice') return { standing: 'unread' };
  const text = story(DOLLARS);
  const { state, link, apr } = readQuestion(text);
  const problem = state === 'whole' ? link : otherAsk(text, question);
  const asWorded = problem && posePicked({ problem, words }, library)?.question;
  if (!asWorded) return { standing: 'unread' };
  if (haveSameAnswer(question, asWorded)) return { standing: 'agree' };
  // The teacher may have said that its APR is the other sort.
  const { rate, apy } = link;
  const otherSort = apr && posePicked({ problem: { ...link, rate: apy, apy: rate }, words }, library)?.question;
  if (otherSort && haveSameAnswer(question, otherSort)) return { standing: 'agree' };
  return { standing: 'differ', worded: { problem, words }, question: asWorded };
}

function placeholderFor(role: Role | undefined, { link }: QuestionReading): string | undefined {
  const names: Partial<Record<Role, string>> = { borrowed: 'principal', regular: link.payment ? 'payment' : 'deposit' };
  const isOwnName =
    role && ['principal', 'amount', 'interest', 'down', 'rate', 'apy', 'term', 'fee', 'extra'].includes(role);
  return isOwnName ? role : role && names[role];
}

/** The words with a `{name}` for each typed figure, so that they can vary. Undefined if they would then say something else. */
export function withPlaceholders({ problem, words = '' }: Picked, library: Library): string | undefined {
  const reading = readQuestion(words);
  const template = reading.figures.reduceRight((text, { from, to, role }) => {
    const name = placeholderFor(role, reading);
    return name ? `${text.slice(0, from)}{${name}}${text.slice(to)}` : text;
  }, reading.text);
  const picked = { problem, words: template };
  const posed = posePicked(picked, library);
  if (!posed || fixesFigures(template, posed.question)) return undefined;
  // "1% a month" is a rate of 12%, and filling that in would change the question.
  const isRateAsTyped = reading.figures.every(({ role, value }) => role !== 'ratePeriod' || value.eq(1));
  return isRateAsTyped && checkWords(picked, posed, library).standing !== 'differ' ? template : undefined;
}
