import { Decimal, roundDownTo, roundTo, roundUpTo, settle } from '../calc/decimal';
import { mistakeNamed } from '../mistakes/catalogue';
import type { Mistake } from '../mistakes/mistake';
import { spoil, type Spoiled } from '../mistakes/spoil';
import { formatNumber, isHuge } from '../notation/format';
import { readAnswer, type TypedAnswer } from '../notation/read-answer';
import { tryReading, Unreadable } from '../notation/typed-text';

import { precisionAsked, rightAnswer } from './answer-words';
import { exactAnswer, measureOf, unitOf, type ChoiceQuestion, type NumberQuestion, type Question } from './question';

export type Verdict = 'correct' | 'close' | 'wrong' | 'unreadable';

export interface NamedMistake {
  mistake: Mistake;
  /** The working that leads to the learner's answer, for `diagnose` to put into words. */
  spoiled?: Spoiled;
}

export interface Marking {
  verdict: Verdict;
  message: string;
  mistakes: NamedMistake[];
}

/** A calculator's display ends about here, so further digits prove nothing. */
const MOST_DIGITS_COMPARED = 9;

const slipsByQuestion = new WeakMap<NumberQuestion, Spoiled[]>();

/** Worked out once for a question, however many answers are tried. */
export function slipsFor(question: NumberQuestion): Spoiled[] {
  const slips = slipsByQuestion.get(question) ?? spoil(question.working.plan, question.asked);
  slipsByQuestion.set(question, slips);
  return slips;
}

export function marked(verdict: Verdict, message: string, mistakes: NamedMistake[] = []): Marking {
  return { verdict, message, mistakes };
}

/** Whether a value, rounded as the answer was typed, is that answer. */
export function matchesAsTyped(value: Decimal, answer: TypedAnswer, fewestPlaces: number): boolean {
  if (isHuge(value)) {
    const digits = Math.min(Math.max(answer.value.sd(), 4), MOST_DIGITS_COMPARED);
    return value.toSignificantDigits(digits).eq(answer.value.toSignificantDigits(digits));
  }
  const typedPlaces = Math.min(answer.places ?? 0, MOST_DIGITS_COMPARED - 1 - answer.value.e);
  const places = Math.max(fewestPlaces, typedPlaces);
  return roundTo(value, places).eq(roundTo(answer.value, places));
}

export function isRight(question: NumberQuestion, answer: TypedAnswer): boolean {
  const { places, mayRoundUp } = question;
  const exact = exactAnswer(question);
  const roundsToAnswer = roundTo(answer.value, places).eq(roundTo(exact, places));
  return (
    roundsToAnswer ||
    matchesAsTyped(exact, answer, places) ||
    (mayRoundUp === true && answer.value.eq(roundUpTo(exact, places)))
  );
}

export function mark(question: Question, typed: string): Marking {
  if (question.kind === 'choice') return markChoice(question, typed);
  const answer = tryReading(() => readAnswer(typed, measureOf(unitOf(question))));
  return answer instanceof Unreadable ? marked('unreadable', answer.message) : markNumber(question, answer);
}

function markChoice({ options }: ChoiceQuestion, chosen: string): Marking {
  const option = options.find(({ value }) => value === chosen);
  if (!option) return marked('unreadable', 'Choose one of the options first.');
  return marked(
    option.isRight ? 'correct' : 'wrong',
    option.feedback,
    option.mistake ? [{ mistake: mistakeNamed(option.mistake) }] : [],
  );
}

export function markNumber(question: NumberQuestion, answer: TypedAnswer, slips = slipsFor(question)): Marking {
  if (isRight(question, answer)) return marked('correct', praise(question, answer));

  const { value, otherReading } = answer;
  if (otherReading && isRight(question, { value: otherReading })) {
    const [read, meant] = [formatNumber(value), otherReading.toFixed()];
    return marked(
      'close',
      `That was read as ${read}, because this site uses a point for decimals. If you meant ${meant}, type it that way.`,
    );
  }

  const { places } = question;
  const exact = exactAnswer(question);
  const typedPlaces = answer.places ?? places;
  const isCoarse = typedPlaces < places;

  // Only a full match outranks coarse rounding: 6.2 is 6.17 rounded, though daily compounding rounds to it too.
  const roundedTooFar = isRoundedTooFar(question, value);
  const fullMatches = slips.filter(
    (slip) => slip.mistake.id !== 'not-to-the-cent' && matchesAsTyped(slip.value, answer, places),
  );
  const named = nameMistakes(fullMatches);
  if (roundedTooFar) {
    const coarse = { mistake: mistakeNamed('not-to-the-cent') };
    if (named.verdict === 'wrong') return marked('wrong', '', [...named.mistakes, coarse]);
    return marked('close', `The method is right. Now give the answer ${precisionAsked(question)}.`, [
      coarse,
      ...named.mistakes,
    ]);
  }
  if (fullMatches.length > 0) return named;

  const coarseMatches = isCoarse ? slips.filter((slip) => matchesAsTyped(slip.value, answer, typedPlaces)) : [];
  if (coarseMatches.length > 0) return nameMistakes(coarseMatches);

  const gap = roundTo(value, places).minus(roundTo(exact, places));
  if (gap.abs().lte(new Decimal(10).pow(-places))) {
    return marked('close', 'Only the last digit is off. Keep every digit as you go, and round once at the end.');
  }
  return marked(
    'wrong',
    `That is too ${gap.isNeg() ? 'low' : 'high'}, and it matches none of the slips we can name. Compare your working with the steps, one at a time.`,
  );
}

function isRoundedTooFar(question: NumberQuestion, value: Decimal): boolean {
  const exact = exactAnswer(question);
  // A value such as t = 2.5 is not an approximation of anything, so 3 is simply wrong.
  if (value.isZero() || (unitOf(question) === 'number' && settle(exact).decimalPlaces() <= question.places))
    return false;
  const kept = value.decimalPlaces();
  return kept < question.places && [roundTo, roundDownTo].some((round) => round(exact, kept).eq(value));
}

function praise(question: NumberQuestion, { value, places }: TypedAnswer): string {
  const right = rightAnswer(question);
  if (places !== undefined && value.decimalPlaces() > question.places)
    return `Rounded ${precisionAsked(question)}, that is ${right}.`;
  const roundedUp = !roundTo(value, question.places).eq(roundTo(exactAnswer(question), question.places));
  return roundedUp
    ? `You rounded up, which makes sure of the goal. The nearest figure is ${right}.`
    : `The answer is ${right}.`;
}

/** Outright mistakes come before rough work, and a slip in one step before a misread question. */
function unlikelihood({ mistake, slip }: Spoiled): number {
  return (mistake.verdict === 'close' ? 2 : 0) + (slip.givens ? 1 : 0);
}

/** Each mistake once, the likeliest first. */
function nameMistakes(matches: Spoiled[]): Marking {
  const named = matches
    .filter((slip, index) => matches.findIndex(({ mistake }) => mistake === slip.mistake) === index)
    .sort((a, b) => unlikelihood(a) - unlikelihood(b))
    .map((spoiled) => ({ mistake: spoiled.mistake, spoiled }));
  return marked(named[0]?.mistake.verdict ?? 'close', '', named);
}
