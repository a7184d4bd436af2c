import { Decimal, roundTo, ZERO } from '../../calc/decimal';
import { diagnose } from '../../marking/mistakes/diagnose';
import { alsoRight } from '../../marking/verdict/also-right';
import { precisionAsked, rightAnswer, writeAsAnswer } from '../../marking/verdict/answer-words';
import { likelyErrors } from '../../marking/verdict/likely-errors';
import { askedStep, exactAnswer, solutionSteps, type NumberQuestion } from '../../marking/verdict/question';
import { plainFormula } from '../../problem/solution/solution';
import { DOLLARS, relabel, type Currency } from '../../text/currency';
import type { AssignedProblem } from '../assignment/problems';
import { tag, type Markup } from './markup';

/** A numerical question, as both LMS formats need it. */
export interface QuizItem {
  name: string;
  prompt: Markup[];
  answer: Decimal;
  /** The currency's sign, where the answer is money. */
  sign?: string;
  /** Half of the last place asked for, so that whatever rounds to the answer is taken. */
  tolerance: Decimal;
  /** The other figures that the site marks right. */
  alsoRight: { value: Decimal; tolerance: Decimal; feedback: string }[];
  solution: Markup[];
  errors: { value: Decimal; shown: string; names: string; feedback: string }[];
}

export interface Quiz {
  title: string;
  items: QuizItem[];
}

function toItem(question: NumberQuestion, story: string, name: string, currency: Currency): QuizItem {
  const local = (text: string): string => relabel(text, currency);
  const answer = roundTo(exactAnswer(question), question.places);
  const tolerance = new Decimal(10).pow(-question.places).div(2);
  const steps = solutionSteps(question).map((step) => tag('li', local(`${step.title}: ${plainFormula(step)}`)));
  return {
    name,
    prompt: [
      tag('p', story),
      tag('p', `${local(question.label)}. Type the number only, with no ${currency.sign.trim()}, % or commas.`),
    ],
    answer,
    sign: askedStep(question).rule.unit === 'money' ? currency.sign.trim() : undefined,
    tolerance,
    alsoRight: alsoRight(question).map(({ value, says, isExact }) => ({
      value,
      tolerance: isExact ? ZERO : tolerance,
      feedback: local(`Correct. That is ${says}.`),
    })),
    solution: [tag('ol', steps), tag('p', local(`The answer is ${rightAnswer(question)}.`))],
    errors: likelyErrors(question).map(({ value, slips }) => ({
      value,
      shown: local(writeAsAnswer(question, value)),
      names: slips.map(({ mistake }) => mistake.name).join('; '),
      feedback: slips.map((slip) => local(diagnose(question.solution, slip).feedback)).join(' Or: '),
    })),
  };
}

function toFewerPlaces(question: NumberQuestion, places: number): NumberQuestion {
  if (question.places <= places || roundTo(exactAnswer(question), question.places).dp() <= places) return question;
  const [before, after] = [precisionAsked(question), precisionAsked(question, places)];
  const label = `${question.label.replace(`, ${before}`, '')}, ${after}`;
  return { ...question, places, label };
}

/** Problems answered by choosing are left out. The rest keep their numbers from the sheet. */
export function* quizItems(
  problems: AssignedProblem[],
  currency = DOLLARS,
  mostPlaces = Infinity,
): Generator<QuizItem> {
  for (const [index, { skillTitle = 'Picked problem', question, story }] of problems.entries()) {
    if (question.kind === 'choice') continue;
    const asked = toFewerPlaces(question, mostPlaces);
    const told = story(currency).replace(precisionAsked(question), precisionAsked(asked));
    yield toItem(asked, told, `${String(index + 1).padStart(2, '0')} ${skillTitle}`, currency);
  }
}
