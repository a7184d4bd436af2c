import { relabel, type Currency } from '../../text/currency';
import { fillIn } from '../../text/format';
import type { Texts } from '../../text/query';
import type { FieldName, Givens } from '../givens/givens';
import type { GivensReading } from '../givens/read-givens';
import { SECOND } from '../givens/second';
import type { Kind } from '../kinds/kind';
import { describeGiven } from '../steps/given-words';

export interface Wording {
  /** Each `{name}` stands for a given. */
  story: string;
  /** The story is a user's, and not the site's. */
  isOwnWording?: boolean;
}

/** The fields that a reader can edit, in one scenario. */
export interface FieldSet extends GivensReading {
  kind: Pick<Kind, 'labels'>;
  fields: FieldName[];
  texts: Texts;
  suffix: string;
  /** Brings up a phone's letters and signs, in place of its number pad. */
  hasFullKeyboard?: boolean;
}

export interface StoryReading {
  sets: [FieldSet, ...FieldSet[]];
}

/** The story with the figures in it. `ifMissing` gives the words for a name that has no figure. */
export function tellStory(
  story: string,
  { sets: [first, second] }: { sets: [Pick<FieldSet, 'usable'>, ...Pick<FieldSet, 'usable'>[]] },
  ifMissing: (name: string) => string,
  writeFigure = (figure: string): string => figure,
): string {
  const wordsIn = (givens: Givens, name: string): string | undefined =>
    /^(n\d|timing)$/.test(name) && !(name in givens) ? undefined : describeGiven(givens, name);
  return fillIn(story, (name) => {
    const ofSecond = second && name.endsWith(SECOND) && wordsIn(second.usable, name.slice(0, -1));
    const figure = ofSecond || wordsIn(first.usable, name);
    return figure === undefined ? ifMissing(name) : writeFigure(figure);
  });
}

/** A figure comes with its own sign or unit, and people write another beside it. */
export function withoutDoubledUnits(words: string): string {
  return words
    .replace(/\p{Sc}(?=\{)/gu, '')
    .replace(/\} ?%/g, '}')
    .replace(/(\{(?:term|years|months|days)2?\}) (?:year|month|day)s?\b/g, '$1');
}

/** The story for a reader. In a user's own words, only the figures are relabelled. */
export function storyIn(currency: Currency, { story, isOwnWording }: Wording, reading: StoryReading): string {
  if (!isOwnWording)
    return relabel(
      tellStory(story, reading, () => '…'),
      currency,
    );
  return tellStory(
    withoutDoubledUnits(story),
    reading,
    (name) => `{${name}}`,
    (figure) => relabel(figure, currency),
  );
}
