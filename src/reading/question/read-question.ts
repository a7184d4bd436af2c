import { KINDS } from '../../problem/kinds/all-kinds';
import { canAsk, findingOf, unknownsOf } from '../../problem/kinds/kind';
import { isSum } from '../../problem/steps/setting';
import { capitalise } from '../../text/capitalise';
import { frequencyName } from '../../text/format';
import type { Texts } from '../../text/query';
import { isApr, signIn } from './apr';
import { unknownFor, type Ask } from './asks';
import { candidatesFor, distinct, isRegular, withSettings, type Candidate } from './candidates';
import { betterOfferIn, differencesIn } from './difference';
import { givensFor, type Cast } from './givens';
import { partsOf } from './parts';
import { quotesIn } from './quotes';
import { ROLES, type Figure, type Role } from './roles';
import { NOTHING_SETTLED, type Settled } from './settled';
import { tidied, withoutFurniture } from './tidy';
import { kindsFor, type Topics } from './topics';
import { wordsOf, type Words } from './words';

// A question in words, as a problem. It is whole only when one problem accounts for every figure.

const MOST_QUESTION_CHARACTERS = 1000;

export interface Doubt {
  name: string;
  asks: string;
  options: string[];
  /** The question asks for every option, so a right answer to any of them settles it. */
  isAllAsked?: boolean;
}

export interface QuestionReading {
  /** The question in plain characters. Each figure's place is its place in this. */
  text: string;
  /** `unsure` has a doubt to settle. `partial` has what could be filled in, and `none` nothing. */
  state: 'whole' | 'unsure' | 'partial' | 'none';
  /** A figure with no role is one that could not be placed. */
  figures: (Figure & { role?: Role })[];
  link: Texts;
  assumed: string[];
  currency?: string;
  /** Its sums are counts, such as a town's people. */
  isCount?: boolean;
  doubt?: Doubt;
  /** A rate that it calls an APR, where that could be either sort. */
  apr?: { from: number; isEffective: boolean };
  /** The question's own words for the settings that it states: `n`, `kind`, `timing` and `solve`. */
  quotes: Texts;
  /** Why it is not whole, where there is no doubt to put. */
  message?: string;
}

interface Facet extends Omit<Doubt, 'options'> {
  labelOf: (candidate: Candidate) => string;
}

const SOUGHT: Facet = {
  name: 'solve',
  asks: 'Which of these are you finding?',
  labelOf: ({ problem }) => (problem.unknown === 'interest' ? 'Interest' : findingOf(problem).result),
};

const METHOD: Facet = {
  name: 'kind',
  asks: 'It does not settle how the interest works. Which is meant?',
  labelOf({ problem: { kind, givens } }) {
    const often = givens.n && frequencyName(givens.n);
    if (kind.losesValue) return kind.compounds ? 'Reducing balance' : kind.button;
    if (kind.isRepaid || givens.per) return often ? `${kind.button}, compounded ${often}` : kind.button;
    return often ? `Compounded ${often}` : 'Simple interest';
  },
};

function roleFacet(question: string, { from, to }: Figure): Facet {
  return {
    name: `at${from}`,
    asks: `What is “${question.slice(from, to)}”?`,
    labelOf: ({ cast }) => capitalise(ROLES[cast.find((figure) => figure.from === from)?.role ?? 'unneeded']),
  };
}

const ANYTHING: Ask[] = [
  ['amount'],
  ['interest'],
  ['principal'],
  ['rate'],
  ['years'],
  ['payment', 'deposit'],
  ['ear'],
].map((sought) => ({ sought }) as Ask);

const UNREAD: QuestionReading = { state: 'none', text: '', figures: [], link: {}, assumed: [], quotes: {} };
export const nothingRead = (message: string): QuestionReading => ({ ...UNREAD, message });

/** The figures that can be used together, each in its likeliest role that is still free. */
function partly(figures: Figure[], says: Topics, [ask]: Ask[]): Pick<QuestionReading, 'figures' | 'link' | 'assumed'> {
  const sought = (ask?.sought ?? []).map(unknownFor);
  const likeliest = figures.flatMap((figure) => figure.roles.slice(0, 1).map((role) => ({ ...figure, role })));
  const regular = isRegular(likeliest, sought);
  const kind = KINDS[kindsFor(says, regular)[0] ?? 'compound'];
  const solve = sought.find((unknown) => canAsk(kind, unknown)) ?? unknownsOf(kind)[0];
  const cast: Cast = [];
  // A count of payments fits only once it is known how often they are made.
  const isCount = ({ word }: Figure): number => Number(word === 'NUMBER');
  for (const figure of [...figures].sort((a, b) => isCount(a) - isCount(b))) {
    const role = figure.roles.find(
      (each) => each !== solve && givensFor([...cast, { ...figure, role: each }], kind, says),
    );
    if (role) cast.push({ ...figure, role });
  }
  const stated = givensFor(cast, kind, says) ?? { givens: {} };
  const [way, otherWay] = withSettings(kind.id as keyof typeof KINDS, stated, says, regular);
  return {
    figures: figures.map((figure) => cast.find(({ from }) => from === figure.from) ?? figure),
    link: { ...way?.link, ...(otherWay && { n: undefined }), solve },
    assumed: otherWay ? [] : (way?.assumed ?? []),
  };
}

/** What every candidate agrees on. */
function sharedBy([first, ...others]: Candidate[]): Texts {
  const entries = Object.entries(first?.link ?? {});
  return Object.fromEntries(entries.filter(([name, text]) => others.every(({ link }) => link[name] === text)));
}

function whyPartial({ text, beyond }: Words, figures: QuestionReading['figures'], { roles }: Settled): string {
  if (beyond) return `This site cannot work with “${beyond}”. If the details below are still your problem, say so.`;
  const left = figures.filter(({ role }) => !role);
  if (left.length === 0)
    return 'Every figure was read, but they do not make one whole problem. Check the details below.';
  const listed = left.map(({ from, to }) => `“${text.slice(from, to)}”`).join(' and ');
  if (left.some(({ from }) => roles[from]))
    return `${listed} does not fit with the rest in that way. Change the details below.`;
  const [it, matters] = left.length === 1 ? ['it', 'it matters'] : ['each', 'they matter'];
  return `${listed} could not be used. Tap ${it} to say what it is, or change the details below if ${matters}.`;
}

function whyNothing({ figures, beyond }: Words): string {
  if (beyond) return `This site cannot work with “${beyond}”. You can enter the details below.`;
  const lacks = figures.length === 0 ? 'No figures were found in that' : 'Too few of its figures could be placed';
  return `${lacks}. Add the rest of the question, or enter the details below.`;
}

/** The ways to take the words, the plainest first: a later part is read alone, and then with the parts before it. */
export function wordingsOf(question: string, settled: Settled): Words[] {
  const text = withoutFurniture(tidied(question));
  const parts = partsOf(text);
  const part = parts.find(({ label }) => label === settled.doubts.part);
  const whole = wordsOf(text, settled.roles);
  // "The difference if it is (i) yearly, (ii) half-yearly" lists two sides, and not two parts.
  const [ask, otherAsk] = whole.asks;
  const listsSides =
    parts.length === 2 &&
    !otherAsk &&
    ask?.sought[0] === 'difference' &&
    (ask.place?.to ?? Infinity) <= (parts[0]?.stemEnd ?? 0);
  if (!part) return parts.length === 0 || listsSides ? [whole] : [];
  const alone = wordsOf(part.text, settled.roles);
  return part === parts[0] ? [alone] : [alone, wordsOf(part.withEarlier, settled.roles, part)];
}

export function readQuestion(question: string, settled = NOTHING_SETTLED): QuestionReading {
  if (question.length > MOST_QUESTION_CHARACTERS)
    return nothingRead('That is over 1,000 characters. Give one question at a time.');
  if (/<\/?[a-z][^<>]*>/i.test(question)) return nothingRead('That has markup in it. Give the question as plain text.');

  const text = tidied(question);
  const readings = wordingsOf(question, settled).map((words) => readWords(words, settled));
  const reading = readings.find(({ state }) => state === 'whole' || state === 'unsure') ?? readings.at(-1);
  if (reading) return { ...reading, text };
  const options = partsOf(withoutFurniture(text)).map(({ label }) => label);
  return {
    ...UNREAD,
    state: 'unsure',
    doubt: { name: 'part', asks: 'Which part are you on?', options, isAllAsked: true },
  };
}

function candidatesIn({ items, figures, says, asks, beyond }: Words): Candidate[] {
  return (beyond ? [] : asks.length > 0 ? asks : ANYTHING).flatMap((ask) => {
    if (ask.sought[0] === 'difference') return differencesIn(items, figures, says);
    return ask.sought[0] === 'better' ? betterOfferIn(items, figures, says) : candidatesFor(figures, says, ask);
  });
}

function readWords(words: Words, settled: Settled): QuestionReading {
  const { text, figures, says, asks } = words;
  const currency = signIn(figures);
  const isCount =
    says.counts &&
    figures.every(
      ({ word, from, to }) => word !== 'SUM' || /^[\d\s,.]+(million|thousand|billion)?$/.test(text.slice(from, to)),
    );
  const possible = candidatesIn(words);

  const facets = [SOUGHT, METHOD, ...figures.map((figure) => roleFacet(text, figure))];
  const isAgreed = (candidate: Candidate): boolean =>
    facets.every(({ name, labelOf }) => [undefined, labelOf(candidate)].includes(settled.doubts[name]));
  // A reply that a later correction has outdated is dropped.
  const candidates = distinct(possible.some(isAgreed) ? possible.filter(isAgreed) : possible);
  const [first] = candidates;
  if (!first) {
    const partial = partly(figures, says, asks);
    const placed = partial.figures.filter(({ role, word }) => role && ['SUM', 'PERCENT', 'TIME'].includes(word));
    const isHelped = Object.keys(settled.roles).length > 0;
    if (placed.length < 2 && !isHelped) return nothingRead(whyNothing(words));
    return {
      ...UNREAD,
      ...partial,
      state: 'partial',
      currency,
      isCount,
      message: whyPartial(words, partial.figures, settled),
    };
  }

  const optionsOf = ({ labelOf }: Facet): string[] => [...new Set(candidates.map(labelOf))];
  const facet = facets.find((each) => optionsOf(each).length > 1);
  const chosen = { solve: settled.doubts[SOUGHT.name], n: settled.doubts[METHOD.name] };
  const { kind, unknown } = first.problem;
  const canBeEither = kind.takes.includes('apy') && !['ear', 'rate', 'apr'].includes(unknown);
  const apr = first.cast.find((figure) => ['rate', 'apy'].includes(figure.role) && isApr(figure, words.items));
  const link = facet ? sharedBy(candidates) : first.link;
  return {
    state: facet ? 'unsure' : 'whole',
    text,
    quotes: quotesIn(words, first),
    figures: first.cast,
    link: isCount && isSum(first.problem.unknown) ? { ...link, places: link.places ?? '0' } : link,
    assumed: first.assumed.filter((name) => !chosen[name as keyof typeof chosen]),
    currency,
    isCount,
    apr: apr && canBeEither ? { from: apr.from, isEffective: apr.role === 'apy' } : undefined,
    doubt: facet && {
      name: facet.name,
      asks: facet.asks,
      options: optionsOf(facet),
      isAllAsked: facet === SOUGHT && asks.length > 1,
    },
  };
}
