import { KINDS } from '../../problem/kinds/all-kinds';
import { canAsk, findingOf, unknownsOf } from '../../problem/kinds/kind';
import { capitalise } from '../../text/capitalise';
import { frequencyName } from '../../text/format';
import type { Texts } from '../../text/query';
import { asksIn, unknownFor, type Ask } from './asks';
import { candidatesFor, distinct, isRegular, withSettings, type Candidate } from './candidates';
import { differencesIn } from './difference';
import { itemsIn } from './figures';
import { givensFor, type Cast } from './givens';
import { partsOf } from './parts';
import { figuresIn, ROLES, type Figure, type Role } from './roles';
import { kindsFor, topicsIn, type Topics } from './topics';

// A question in words, as a problem. It is whole only when one problem accounts for every figure.

export const MOST_QUESTION_CHARACTERS = 1000;

/** What the learner has said since: the answers to doubts by their names, and figures' roles by where they start. */
export interface Settled {
  doubts: Record<string, string>;
  roles: Record<number, Role>;
}

export interface Doubt {
  name: string;
  asks: string;
  options: string[];
}

export interface QuestionReading {
  /** `unsure` has a doubt to settle. `partial` has what could be filled in, and `none` nothing. */
  state: 'whole' | 'unsure' | 'partial' | 'none';
  /** A figure with no role is one that could not be placed. */
  figures: (Figure & { role?: Role })[];
  link: Texts;
  assumed: string[];
  currency?: string;
  doubt?: Doubt;

  /** Why it is not whole, where there is no doubt to put. */
  message?: string;
}

interface Facet extends Omit<Doubt, 'options'> {
  labelOf: (candidate: Candidate) => string;
}

const SOUGHT: Facet = {
  name: 'solve',
  asks: 'Which of these are you finding?',
  labelOf: ({ problem }) => findingOf(problem).result,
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

const UNREAD: QuestionReading = { state: 'none', figures: [], link: {}, assumed: [] };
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

function whyPartial(question: string, figures: QuestionReading['figures']): string {
  const left = figures.filter(({ role }) => !role).map(({ from, to }) => `“${question.slice(from, to)}”`);
  if (left.length === 0) return 'This could not be read as one whole problem. Check the details below against it.';
  const [it, matters] = left.length === 1 ? ['it', 'it matters'] : ['each', 'they matter'];
  return `${left.join(' and ')} could not be used. Tap ${it} to say what it is, or change the details below if ${matters}.`;
}

export function readQuestion(question: string, settled: Settled = { doubts: {}, roles: {} }): QuestionReading {
  if (question.length > MOST_QUESTION_CHARACTERS)
    return nothingRead('That is over 1,000 characters. Give one question at a time.');
  if (/<\/?[a-z][^<>]*>/i.test(question)) return nothingRead('That has markup in it. Give the question as plain text.');

  const parts = partsOf(question);
  const part = parts.find(({ label }) => label === settled.doubts.part);
  if (parts.length === 0 || part) return readPart(part?.text ?? question, settled);
  const doubt = { name: 'part', asks: 'Which part are you on?', options: parts.map(({ label }) => label) };
  return { ...UNREAD, state: 'unsure', doubt };
}

function readPart(question: string, settled: Settled): QuestionReading {
  const { items, figures: found } = figuresIn(itemsIn(question));
  const figures = found.map((figure) => {
    const role = settled.roles[figure.from];
    return role ? { ...figure, roles: [role] } : figure;
  });
  const [says, allAsks] = [topicsIn(items), asksIn(items)];
  // The sums found before a difference are steps towards it. Anything else is a question of its own.
  const isStep = ({ sought: [first] }: Ask): boolean => ['amount', 'interest', 'difference'].includes(first ?? '');
  const last = allAsks.slice(-1);
  const asks = last[0]?.sought[0] === 'difference' && allAsks.every(isStep) && !says.asksAgain ? last : allAsks;
  const currency = figures.find(({ word, unit }) => word === 'SUM' && unit)?.unit;
  const possible = (says.beyond ? [] : asks.length > 0 ? asks : ANYTHING).flatMap((ask) =>
    ask.sought[0] === 'difference' ? differencesIn(items, figures, says) : candidatesFor(figures, says, ask),
  );

  const facets = [SOUGHT, METHOD, ...figures.map((figure) => roleFacet(question, figure))];
  const isAgreed = (candidate: Candidate): boolean =>
    facets.every(({ name, labelOf }) => [undefined, labelOf(candidate)].includes(settled.doubts[name]));
  const candidates = distinct(possible.filter(isAgreed));
  const [first] = candidates;
  if (!first) {
    const partial = partly(figures, says, asks);
    const placed = partial.figures.filter(({ role, word }) => role && ['SUM', 'PERCENT', 'TIME'].includes(word));
    if (placed.length < 2)
      return nothingRead('No interest problem was found in that. Add the rest of it, or enter the details below.');
    return { ...partial, state: 'partial', currency, message: whyPartial(question, partial.figures) };
  }

  const optionsOf = ({ labelOf }: Facet): string[] => [...new Set(candidates.map(labelOf))];
  // Where several things are asked, or none plainly, an answer may be to another part, even if just one can be solved.
  const isSoughtOpen = asks.length !== 1 && !settled.doubts[SOUGHT.name];
  const facet = isSoughtOpen ? SOUGHT : facets.find((each) => optionsOf(each).length > 1);
  const chosen = { solve: settled.doubts[SOUGHT.name], n: settled.doubts[METHOD.name] };
  return {
    state: facet ? 'unsure' : 'whole',
    figures: first.cast,
    link: facet ? sharedBy(candidates) : first.link,
    assumed: first.assumed.filter((name) => !chosen[name as keyof typeof chosen]),
    currency,
    doubt: facet && { name: facet.name, asks: facet.asks, options: optionsOf(facet) },
  };
}
