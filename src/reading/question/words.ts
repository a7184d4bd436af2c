import { withAprsBySign } from './apr';
import { asksIn, type Ask } from './asks';
import { itemsIn } from './figures';
import type { Part } from './parts';
import { matchesOf } from './phrase';
import { figuresIn, type Figure, type Role } from './roles';
import type { Item } from './tokens';
import { BEYOND, topicsIn, type Topics } from './topics';

/** All that a question's words say, before any problem is made of them. */
export interface Words {
  text: string;
  items: Item[];
  figures: Figure[];
  says: Topics;
  asks: Ask[];
  /** Words of its own that call for more than the site can state. */
  beyond?: string;
}

/** The question's own words for the first of these phrases that it has. */
export function quoted({ text, items }: Pick<Words, 'text' | 'items'>, ...phrases: string[]): string | undefined {
  const [match] = phrases.flatMap((phrase) => matchesOf(phrase, items));
  return match && text.slice(items[match.start]?.from, items[match.end - 1]?.to);
}

/** The sums found before a difference are steps towards it. Anything else is a question of its own. */
function withoutSteps(asks: Ask[], { asksAgain }: Topics): Ask[] {
  const isStep = ({ sought: [first] }: Ask): boolean =>
    ['amount', 'interest', 'better', 'difference'].includes(first ?? '');
  const last = asks.slice(-1);
  return last[0]?.sought[0] === 'difference' && asks.every(isStep) && !asksAgain ? last : asks;
}

/** A figure that had the role which the learner has given to another may now take that other's. */
function withRolesNamed(figures: Figure[], named: Record<number, Role>): Figure[] {
  return figures.map((figure) => {
    const own = named[figure.from];
    if (own) return { ...figure, roles: [own] };
    const taker = figures.find(
      ({ from, word }) => word === figure.word && named[from] && named[from] === figure.roles[0],
    );
    return taker ? { ...figure, roles: [...new Set([...figure.roles, ...taker.roles])] } : figure;
  });
}

/** `roles` are the learner's, by where each figure starts. The parts before `part` lend their figures, and ask nothing. */
export function wordsOf(text: string, roles: Record<number, Role>, part?: Part): Words {
  const { items, figures: found } = figuresIn(itemsIn(text));
  const isEarlier = ({ from }: Item): boolean => part !== undefined && from >= part.stemEnd && from < part.from;
  const figures = withRolesNamed(withAprsBySign(found, items), roles).map((figure): Figure => {
    const isLent = isEarlier(figure) && !roles[figure.from];
    return isLent ? { ...figure, roles: [...new Set<Role>([...figure.roles, 'unneeded'])] } : figure;
  });
  const says = topicsIn(items);
  const asks = withoutSteps(asksIn(items.filter((item) => !isEarlier(item))), says);
  return { text, items, figures, says, asks, beyond: quoted({ text, items }, ...BEYOND) };
}
