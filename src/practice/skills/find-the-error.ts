import { NoAnswer } from '../../calc/limits';
import { audit } from '../../mistakes/audit';
import { mistakeNamed } from '../../mistakes/catalogue';

import { spoil } from '../../mistakes/spoil';
import { requireGivens, type Givens, type Texts } from '../../notation/givens';
import { method } from '../../working/methods/future-value';
import { explain, type Step, type Working } from '../../working/working';
import type { ChoiceQuestion } from '../question';
import type { PublishedWork, Skill } from '../skill';
import { ALL_STORIES, drawGrowingSum, OPENINGS, pick, tell } from '../stories';

/** `variant=1` is the first of these: a number, so that the address does not give the answer away. Add only at the end. */
const VARIANTS = [
  'rate-not-divided',
  'years-as-periods',
  'decimal-point-shifted',
  'multiplied-not-raised',
  'months-as-years',
  'simple-interest',
  'interest-for-amount',
  'one-period-off',
  'exponent-not-bracketed',
];

/** The worked examples whose sources print enough steps to search. */
const EXAMPLES = [
  '5000-at-4-for-3-years',
  '1000-at-5-for-3-years',
  '500-at-6-for-2-years',
  '2000-at-4-for-5-years',
  '1500-loan-at-3-for-4-years',
  '3000-at-2-5-for-6-years',
];

function ask(opening: string, working: Working, steps: Step[], spoiledId: string, mistake?: string): ChoiceQuestion {
  const spoiledAt = steps.findIndex(({ id }) => id === spoiledId);
  const feedbackFor = (step: Step, index: number): string => {
    if (index < spoiledAt) return 'That step is right. The error comes later.';
    if (index > spoiledAt) return 'That step only carries an earlier error forward. Look further up.';
    return (
      working.say(`It should come to {${step.id}}, not `) +
      `${step.shown}. The true final amount is ${working.say('{amount}')}.`
    );
  };
  const options = steps.map((step, index) => ({
    value: String(index + 1),
    label: `Step ${index + 1}: ${step.title}`,
    step,
    isRight: index === spoiledAt,
    feedback: feedbackFor(step, index),
    mistake: index === spoiledAt ? mistake : undefined,
  }));
  // The same steps as the options, so that their numbers agree.
  const solution = { ...working, steps: working.steps.filter(({ id }) => steps.some((step) => step.id === id)) };
  return {
    kind: 'choice',
    prompt: `${opening} Which step is the first to go wrong?`,
    label: 'The first wrong step',
    working: solution,
    options,
  };
}

function fromCatalogue(givens: Givens, choices: Texts): ChoiceQuestion {
  const working = explain(method.plan(givens));
  const mistake = mistakeNamed(VARIANTS[Number(choices.variant ?? 1) - 1] ?? '');
  const [spoiled] = spoil(working.plan, 'amount', [mistake]);
  if (!spoiled) throw new NoAnswer('With these values that slip makes no difference, so there is no error to find.');
  const opening = `${tell(working, OPENINGS, choices)} Someone worked out the final amount like this.`;
  return ask(opening, working, explain(spoiled.plan).steps, spoiled.step, mistake.id);
}

function fromSource(work: PublishedWork[string] | undefined): ChoiceQuestion {
  const found = work && audit(requireGivens(work.givens), work.printed);
  if (!found?.firstWrong) throw new NoAnswer('That example has no printed error to find.');
  const working = explain(method.plan(found.plan.givens));
  const figures = found.figures.filter(({ step }) => working.steps.some(({ id }) => id === step.id));
  const asPrinted = explain({
    ...working.plan,
    values: { ...working.plan.values, ...Object.fromEntries(figures.map(({ step, printed }) => [step.id, printed])) },
    rounded: figures.filter(({ step, places }) => step.value.decimalPlaces() > places).map(({ step }) => step.id),
  });
  const steps = asPrinted.steps.filter(({ id }) => figures.some(({ step }) => step.id === id));
  const opening = working.say(
    `Source ${work?.source} printed these figures for {principal} at {rate}, compounded {n} for {term}.`,
  );
  return ask(opening, working, steps, found.firstWrong.step.id);
}

export const skill: Skill = {
  slug: 'find-the-error',
  title: 'Find the error',
  summary: 'Spot the first wrong step, some of them from published articles.',
  lesson: 'common-mistakes',
  isNumeric: false,
  method,
  fieldsFor: (texts) => (texts.example === undefined ? method.fields : []),
  choices: { story: ALL_STORIES, variant: VARIANTS.map((_, index) => String(index + 1)), example: EXAMPLES },
  draw(random, level) {
    if (random(1, 4) <= level) return { example: pick(random, EXAMPLES) };
    return { ...drawGrowingSum(random, level), variant: String(random(1, level === 0 ? 4 : 9)) };
  },
  pose: (givens, choices, published) =>
    choices.example ? fromSource(published[choices.example]) : fromCatalogue(givens, choices),
};
