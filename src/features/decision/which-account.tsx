import type { JSX } from 'preact';
import { ONE, toCents, type Decimal } from '../../calc/decimal';
import { traceGap } from '../../calc/gap';
import { NoAnswer } from '../../calc/limits';
import { rateForGrowth } from '../../calc/rates';
import { balanceAt } from '../../calc/at-a-time';
import type { FieldName, Givens } from '../../problem/givens/givens';
import { SECOND, withoutSuffix, withSuffix } from '../../problem/givens/second';
import { termOf, yearsOf } from '../../problem/givens/term';
import { compound } from '../../problem/kinds/compound';
import { solve, type Problem } from '../../problem/kinds/kind';
import type { FieldSet } from '../../problem/link/story';
import { formatMoney, formatPercent, formatTime } from '../../text/format';
import type { Texts } from '../../text/query';
import { GapPlot } from '../../ui/comparison/GapPlot';
import { Menu } from '../../ui/story/Menu';
import { RateType, rateTypeIn } from '../../ui/story/RateType';
import { stepsFor, type Decided, type Decision, type Side } from './decision';

const NAMES = ['Account A', 'Account B'] as const;
const LABELS = {
  rate: 'Rate',
  apy: 'Rate',
  after1: 'The bonus lasts',
  'after1-rate': 'Later rate',
  'after1-apy': 'Later rate',
};

function offerFields(texts: Texts): FieldName[] {
  const bonus: FieldName[] = ['after1', `after1-${rateTypeIn(texts, 'after1-')}`];
  return [rateTypeIn(texts), ...(texts.after1 === undefined ? [] : bonus)];
}

function offerStory(name: string, all: Texts, suffix: string): string {
  const texts = withoutSuffix(all, suffix);
  const bonus =
    texts.after1 === undefined ? '' : ` {after1}, then {after1-${rateTypeIn(texts, 'after1-')}} {later-type}`;
  return `${name} pays {${rateTypeIn(texts)}} {type} {bonus}${bonus}.`.replaceAll('}', `${suffix}}`);
}

function offerMenus(set: FieldSet, onChange: (changes: Texts) => void): Record<string, JSX.Element> {
  const { texts, suffix } = set;
  const type = rateTypeIn(texts);
  const added = { after1: '6 months', [`after1-${type}`]: texts[`after1-${type}`] ?? texts[type] };
  const bonus = (
    <Menu
      id={`decision${suffix}-bonus`}
      name={`bonus${suffix}`}
      label="How long the rate lasts"
      text={texts.after1 === undefined ? 'no' : 'yes'}
      face={texts.after1 === undefined ? 'throughout' : 'for'}
      choices={[
        ['no', 'Throughout'],
        ['yes', 'For a time, as a bonus, and then another rate'],
      ]}
      onInput={(chosen) => onChange(withSuffix(chosen === 'yes' ? added : { after1: undefined }, suffix))}
    />
  );
  const typeOf = (prefix: string): JSX.Element => <RateType id="decision" {...{ set, prefix, onChange }} />;
  return withSuffix({ bonus, type: typeOf(''), 'later-type': typeOf('after1-') }, suffix);
}

function problemFor(offer: Givens, principal: Decimal, term: Decimal): Problem {
  // A bonus that outlasts the money's stay never ends.
  const after1 = offer.after1?.lt(term) ? offer.after1 : undefined;
  return { kind: compound, unknown: 'amount', givens: { ...offer, ...termOf(term), principal, n: 12, after1 } };
}

function decide({ principal = ONE, years, months, days, ...offer }: Givens, otherOffer: Givens): Decided {
  const term = yearsOf({ years, months, days });
  if (term.isZero() || principal.isZero()) throw new NoAnswer('Give a sum and a time that are both above zero.');
  const problems = [problemFor(offer, principal, term), problemFor(otherOffer, principal, term)] as const;
  const [one, other] = [solve(problems[0]), solve(problems[1])];
  const lead = toCents(one.answer).minus(toCents(other.answer));
  const [best, worst] = lead.isNeg() ? [other, one] : [one, other];
  const average = ({ answer }: typeof one): string => formatPercent(rateForGrowth(answer.div(principal), 1, term), 2);
  const gapAt = (time: Decimal): Decimal =>
    toCents(balanceAt(one.stages, time)).minus(toCents(balanceAt(other.stages, time)));
  const turns = [...one.stages, ...other.stages].map(({ start }) => start);
  const side = (place: 0 | 1, amount: Decimal): Side => ({
    says: `${NAMES[place]} ends at`,
    name: place === 0 ? 'amount' : `amount${SECOND}`,
    figure: formatMoney(amount),
    working: () => stepsFor(problems[place]),
  });
  const unending = NAMES.filter((_, place) => [offer, otherOffer][place]?.after1?.gte(term));
  const reason = lead.isZero()
    ? `Over ${formatTime(term)} both average ${average(one)} a year.`
    : `Over ${formatTime(term)} it averages ${average(best)} a year with compounding, against ${average(worst)}.`;
  return {
    verdict: lead.isZero()
      ? 'They pay the same.'
      : `${NAMES[lead.isNeg() ? 1 : 0]} pays ${formatMoney(lead.abs())} more.`,
    reason: [
      reason,
      ...unending.map((name) => `${name}’s bonus lasts all that time, so its later rate is not used.`),
    ].join(' '),
    picture: () => <GapPlot gap={traceGap(gapAt, term, turns)} names={['A', 'B']} />,
    sides: [side(0, one.answer), side(1, other.answer)],
  };
}

export const whichAccount: Decision = {
  start: { principal: '10000', years: '2', apy: '5', after1: '6 months', 'after1-apy': '3.1', apy2: '3.9' },
  parts: [
    {
      suffix: '',
      fields: (texts) => ['principal', 'term', ...offerFields(texts)],
      labels: { ...LABELS, principal: 'Sum put away' },
    },
    { suffix: SECOND, fields: offerFields, labels: LABELS },
  ],
  story: (texts) =>
    [
      'I have {principal} to put away for {term}.',
      offerStory(NAMES[0], texts, ''),
      offerStory(NAMES[1], texts, SECOND),
    ].join('\n'),
  menus: (sets, onChange) => Object.assign({}, ...sets.map((set) => offerMenus(set, onChange))),
  decide,
};
