import { isCued } from './phrase';
import type { Figure } from './roles';
import type { Item } from './tokens';

// An APR is a nominal rate in the US, and an effective one in the UK and the EU. Only the question's own sign can tell.

const EFFECTIVE_IN = ['GBP', 'EUR'];
const CUES = ['@PERCENT EVERY? representative|variable|fixed? apr|aprc', 'apr|aprc ~ @PERCENT'];

export const isApr = ({ word, index }: Figure, items: Item[]): boolean =>
  word === 'PERCENT' && CUES.some((cue) => isCued(cue, items, index));

export const signIn = (figures: Figure[]): string | undefined =>
  figures.find(({ word, unit }) => word === 'SUM' && unit)?.unit;

/** The nominal reading stays as a second choice, for a question that asks for the effective rate. */
export function withAprsBySign(figures: Figure[], items: Item[]): Figure[] {
  if (!EFFECTIVE_IN.includes(signIn(figures) ?? '')) return figures;
  return figures.map((figure) =>
    figure.roles[0] === 'rate' && isApr(figure, items) ? { ...figure, roles: ['apy', ...figure.roles] } : figure,
  );
}
