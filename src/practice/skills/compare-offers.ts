import { Decimal } from '../../calc/decimal';

import { method } from '../../working/methods/compare-offers';
import { offersIn, type Offer } from '../../working/offers';
import { explain } from '../../working/working';
import type { Option } from '../question';
import type { Skill } from '../skill';
import { drawRate, isDebt, pick, tell, type Story } from '../stories';

const STORIES = {
  savings: 'You are choosing a savings account. Which one pays the most?',
  cd: 'You are choosing a certificate of deposit. Which one pays the most?',
  loan: 'You need a loan, and none of these has a fee. Which one costs the least?',
};

export const skill: Skill = {
  slug: 'compare-offers',
  title: 'Compare offers',
  summary: 'Choose between rates that compound differently.',
  lesson: 'effective-annual-rate',
  isNumeric: false,
  method,
  fieldsFor: (texts) => (texts.rate3 === undefined ? method.fields : [...method.fields, 'rate3', 'n3']),
  choices: { story: Object.keys(STORIES) },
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
  pose(givens, choices) {
    const working = explain(method.plan(givens));
    const offers = offersIn(givens);
    const isBestBy = (figure: 'rate' | 'ear', offer: Offer): boolean =>
      offers.every((other) => (isDebt(choices) ? offer[figure].lte(other[figure]) : offer[figure].gte(other[figure])));

    const options = offers.map((offer): Option => {
      const { letter, suffix } = offer;
      const isRight = isBestBy('ear', offer);
      const wentByNominal = !isRight && isBestBy('rate', offer);
      const verdict = isRight
        ? `the ${isDebt(choices) ? 'lowest' : 'highest'} here`
        : `and another offer’s is ${isDebt(choices) ? 'lower' : 'higher'}`;
      const lead = wentByNominal ? 'That is the best quoted rate, but the offers compound differently. ' : '';
      return {
        value: letter,
        label: working.say(`Offer ${letter}: {rate${suffix}} compounded {n${suffix}}`),
        isRight,
        feedback: working.say(`${lead}Offer ${letter} has an effective rate of {ear${suffix}}, ${verdict}.`),
        mistake: wentByNominal ? 'nominal-for-effective' : undefined,
      };
    });
    return { kind: 'choice', prompt: tell(working, STORIES, choices), label: 'The best offer', working, options };
  },
};
