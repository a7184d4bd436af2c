import { Decimal } from '../../../calc/decimal';
import { mistakeNamed } from '../../../marking/mistakes/catalogue';
import type { Option } from '../../../marking/verdict/question';
import { METHODS } from '../../../problem/link/methods';
import { planFor } from '../../../problem/solution/plan';
import { explain } from '../../../problem/solution/solution';
import { describeGiven } from '../../../problem/steps/given-words';
import { bestOffers, offersIn } from '../../../problem/steps/offers';
import type { SkillFile } from '../skill';
import { drawRate, isDebt, pick, storyFor, type Stories, type Story } from '../stories';

const method = METHODS['compare-offers'];

const STORIES: Stories = {
  savings: 'You are choosing a savings account. Which one pays the most?',
  cd: 'You are choosing a certificate of deposit. Which one pays the most?',
  loan: 'You need a loan, and none of these has a fee. Which one costs the least?',
};

export default {
  title: 'Compare offers',
  summary: 'Choose between rates that compound differently.',
  lesson: 'effective-annual-rate',
  topic: 'rates',
  offersOptions: true,
  method,
  fieldsFor: (texts) => (texts.rate3 === undefined ? method.fields : [...method.fields, 'rate3', 'n3']),
  stories: STORIES,
  draw(random, level) {
    const story = pick(random, Object.keys(STORIES) as Story[]);
    const base = new Decimal(drawRate(random, level, story));
    // The less often an offer compounds, the higher it quotes, by about as much as compounding is worth.
    const quoted = (steps: number): string => base.plus(base.pow(2).times(steps).div(1000)).toFixed(2);
    const offers = [
      [base.toFixed(), level === 0 ? '12' : '365'],
      [quoted(random(2, 7)), '1'],
      ...(level === 2 ? [[quoted(random(1, 3)), pick(random, ['2', '4'])]] : []),
    ];
    const first = random(0, offers.length - 1);
    const inTurn = [...offers.slice(first), ...offers.slice(0, first)];
    const parameters = inTurn.flatMap(([rate, n], index) => [
      [`rate${index ? index + 1 : ''}`, rate],
      [`n${index ? index + 1 : ''}`, n],
    ]);
    return { story, ...Object.fromEntries(parameters) };
  },
  pose(problem, choices) {
    const solution = explain(planFor(problem));
    const offers = offersIn(problem.givens);
    const who = isDebt(choices) ? 'borrower' : 'saver';
    const [best, bestQuoted] = [bestOffers(offers, who), bestOffers(offers, who, ({ rate }) => rate)];

    const options = offers.map((offer): Option => {
      const { letter, suffix } = offer;
      const isRight = best.includes(offer);
      const wentByNominal = !isRight && bestQuoted.includes(offer);
      const verdict = isRight
        ? `the ${isDebt(choices) ? 'lowest' : 'highest'} here`
        : `and another offer’s is ${isDebt(choices) ? 'lower' : 'higher'}`;
      const lead = wentByNominal ? 'That is the best quoted rate, but the offers compound differently. ' : '';
      return {
        value: letter,
        label: `Offer ${letter}: ${describeGiven(offer, 'rate')} compounded ${describeGiven(offer, 'n')}`,
        isRight,
        feedback: solution.say(
          (words) => `${lead}Offer ${letter} has an effective rate of ${words[`ear${suffix}`]}, ${verdict}.`,
        ),
        mistake: wentByNominal ? mistakeNamed('nominal-for-effective') : undefined,
      };
    });
    return {
      kind: 'choice',
      prompt: solution.say(storyFor(STORIES, choices)),
      label: 'The best offer',
      solution,
      options,
    };
  },
} satisfies SkillFile;
