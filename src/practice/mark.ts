import { Decimal, roundDownTo, roundTo, settle } from '../calc/decimal';
import cutNotRounded from '../mistakes/catalogue/cut-not-rounded';
import notToTheCent from '../mistakes/catalogue/not-to-the-cent';
import ruleOf72 from '../mistakes/catalogue/rule-of-72';
import { spoil, type Spoiled } from '../mistakes/spoil';
import { formatNumber, periodName } from '../notation/format';
import { readAnswer, type TypedAnswer } from '../notation/read-answer';
import { tryReading, Unreadable } from '../notation/typed-text';
import { perYear } from '../working/problem';
import { isRight, matchesAsTyped, praiseFor } from './accept';
import { precisionAsked } from './answer-words';
import { marked, type Marking } from './marking';
import { askedStep, exactAnswer, measureOf, type ChoiceQuestion, type NumberQuestion, type Question } from './question';

/** With fewer significant digits than this, a figure agrees with too much by chance to prove anything. */
const FEWEST_TELLING_DIGITS = 3;

const slipsByQuestion = new WeakMap<NumberQuestion, Spoiled[]>();

/** Worked out once for a question, however many answers are tried. */
export function slipsFor(question: NumberQuestion): Spoiled[] {
  const slips = slipsByQuestion.get(question) ?? spoil(question.working.plan, question);
  slipsByQuestion.set(question, slips);
  return slips;
}

export function mark(question: Question, typed: string): Marking {
  if (question.kind === 'choice') return markChoice(question, typed);
  const answer = tryReading(() => readAnswer(withPeriodsNamed(question, typed), measureOf(askedStep(question))));
  return answer instanceof Unreadable ? marked('unreadable', answer.message) : markNumber(question, answer);
}

/** For a time, "94 payments" is 94 of the problem's periods. */
function withPeriodsNamed(question: NumberQuestion, typed: string): string {
  const step = askedStep(question);
  if (measureOf(step) !== 'time') return typed;
  return typed.replace(/(payment|deposit|withdrawal|period)s?\.?\s*$/i, periodName(perYear(step.scope.givens)));
}

function markChoice({ options }: ChoiceQuestion, chosen: string): Marking {
  const option = options.find(({ value }) => value === chosen);
  if (!option) return marked('unreadable', 'Choose one of the options first.');
  return marked(
    option.isRight ? 'correct' : 'wrong',
    option.feedback,
    option.mistake ? [{ mistake: option.mistake }] : [],
  );
}

export function markNumber(question: NumberQuestion, answer: TypedAnswer, slips = slipsFor(question)): Marking {
  const { places } = question;
  const fullMatches = slips.filter(
    ({ mistake, value }) =>
      mistake !== notToTheCent &&
      !(answer.duration && mistake === cutNotRounded) &&
      matchesAsTyped(value, answer, places),
  );
  // 72/6 is an estimate even where it happens to be the first whole year.
  const isEstimate = answer.expression && fullMatches.some(({ mistake }) => mistake === ruleOf72);
  const praise = isEstimate && !isRight(question, answer) ? undefined : praiseFor(question, answer);
  if (praise) return marked('correct', praise);

  const { value, otherReading } = answer;
  if (otherReading && isRight(question, { value: otherReading })) {
    const [read, meant] = [formatNumber(value), otherReading.toFixed()];
    return marked(
      'close',
      `That was read as ${read}, because this site uses a point for decimals. If you meant ${meant}, type it that way.`,
    );
  }

  // Only a full match outranks coarse rounding: 6.2 is 6.17 rounded, though daily compounding rounds to it too.
  const typedPlaces = answer.places ?? places;
  if (typedPlaces < places && agreesTo(typedPlaces, question, value)) {
    const outright = nameMistakes(fullMatches.filter(({ slip }) => !slip.shorten));
    if (outright.mistakes.length === 0) return roundedTooFar(question, typedPlaces);
    return { ...outright, mistakes: [...outright.mistakes, { mistake: notToTheCent }] };
  }
  if (fullMatches.length > 0) return nameMistakes(fullMatches);

  // Zeros that pad a rounded figure claim digits which are wrong, so it takes more of the others to excuse them.
  const kept = value.decimalPlaces();
  const isPadded = answer.places !== undefined && kept < Math.min(typedPlaces, places);
  if (isPadded && value.sd(true) > FEWEST_TELLING_DIGITS && agreesTo(kept, question, value))
    return roundedTooFar(question, kept);

  const isTelling = typedPlaces < places && value.e + 1 + typedPlaces >= FEWEST_TELLING_DIGITS;
  const coarseMatches = isTelling ? slips.filter((slip) => matchesAsTyped(slip.value, answer, typedPlaces)) : [];
  if (coarseMatches.length > 0) return nameMistakes(coarseMatches);

  const gap = roundTo(value, places).minus(roundTo(exactAnswer(question), places));
  if (gap.abs().lte(new Decimal(10).pow(-places)) && value.e + 1 + places >= FEWEST_TELLING_DIGITS)
    return marked('close', 'Only the last digit is off. Keep every digit as you go, and round once at the end.');
  return marked(
    'wrong',
    `That is too ${gap.isNeg() ? 'low' : 'high'}, and it matches none of the slips we can name. Compare your working with the steps, one at a time.`,
  );
}

/** Whether the value is the true one, rounded or cut to these places. */
function agreesTo(places: number, question: NumberQuestion, value: Decimal): boolean {
  const exact = exactAnswer(question);
  // A value such as t = 2.5 is not an approximation of anything, so 3 is simply wrong.
  if (
    value.isZero() ||
    (askedStep(question).rule.unit === 'number' && settle(exact).decimalPlaces() <= question.places)
  )
    return false;
  const mayBeCut = value.e + 1 + places >= FEWEST_TELLING_DIGITS;
  return roundTo(exact, places).eq(value) || (mayBeCut && roundDownTo(exact, places).eq(value));
}

function roundedTooFar(question: NumberQuestion, kept: number): Marking {
  const message = `That agrees with the answer ${precisionAsked(question, kept)}. Now give it ${precisionAsked(question)}.`;
  return marked('close', message, [{ mistake: notToTheCent }]);
}

/** Outright mistakes come before rough work, a slip in one step before a misread question, and the plainest last touch first. */
function unlikelihood({ mistake, slip }: Spoiled): number {
  if (mistake.verdict === 'close') return slip.step === 'answer' ? 2 : 3;
  return slip.misread ? 1 : 0;
}

/** Each mistake once, the likeliest first. */
function nameMistakes(matches: Spoiled[]): Marking {
  const named = matches
    .filter((slip, index) => matches.findIndex(({ mistake }) => mistake === slip.mistake) === index)
    .sort((a, b) => unlikelihood(a) - unlikelihood(b))
    .map((spoiled) => ({ mistake: spoiled.mistake, spoiled }));
  return marked(named[0]?.mistake.verdict ?? 'close', '', named);
}
