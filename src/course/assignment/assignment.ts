import { LIMITS } from '../../calc/limits';
import { MOST_WORDS_CHARACTERS } from '../../problem/link/own-example';
import { fromOneParameter } from '../../problem/link/read-link';
import { inOneParameter } from '../../problem/link/write-link';
import { choiceFault, linkFault, toQuery, type Texts } from '../../text/query';
import { SKILLS } from '../practice/all-skills';
import { hash } from '../practice/seeded-random';
import {
  readSheetSettings,
  SHEET_DEFAULTS,
  swapsAsText,
  VERSION_LETTERS,
  type SheetSettings,
} from '../practice/worksheet';
import { compoundingText } from '../practice/yearly';

/** A problem that a teacher picked: a skill's, an example's, or any other, by its address. */
export interface Picked {
  /** With `skill` or `example` if it is one of those. */
  problem: Texts;
  /** The teacher's own story for it. */
  words?: string;
}

export interface Assignment {
  /** Its address, with nothing that makes no difference. The same address is the same assignment. */
  address: Texts;
  title: string;
  count: number;
  givesFeedbackAtOnce: boolean;
  givesOwnFigures: boolean;
  source: Source;
}

/** Where an assignment's problems come from. */
export interface Source {
  /** The problems in order: each is picked, or else is the next that the sheet draws. */
  slots: Slot[];
  sheet?: SheetSettings;
  version: string;
}

export type Slot = Picked | 'drawn';

/** It keys stored work, so it must not change. */
export const idOf = ({ address }: Assignment): string => (hash(toQuery(address)) >>> 0).toString(36);

export const pickedOf = (slots: Slot[]): Picked[] => slots.filter((slot) => slot !== 'drawn');

/** The address's `among`: the numbers that the picked problems have in the whole list. */
export const amongOf = (slots: Slot[]): string =>
  slots.flatMap((slot, place) => (slot === 'drawn' ? [] : place + 1)).join();

/** Sets picked problems among drawn ones, as near to the numbers in `among` as they fit. The rest go last. */
export function arranged(picked: Picked[], drawn: number, among = ''): Slot[] {
  const slots: Slot[] = Array.from({ length: drawn }, () => 'drawn');
  const numbers = among.split(',').map(Number);
  let next = 0;
  for (const [index, item] of picked.entries()) {
    const place = Math.min(Math.max(next, (numbers[index] || Infinity) - 1), slots.length);
    slots.splice(place, 0, item);
    next = place + 1;
  }
  return slots;
}

export const TOO_MANY = `An assignment can have at most ${LIMITS.problems} problems.`;

export function addressOfPicked(picked: Picked[]): Texts {
  return Object.fromEntries(
    picked.flatMap(({ problem, words }, index) => [
      [`p${index + 1}`, inOneParameter(problem)],
      [`words${index + 1}`, words?.trim() || undefined],
    ]),
  );
}

export function pickedIn(link: Texts): { picked: Picked[]; faults: string[] } {
  const count = Object.keys(link).filter((name) => /^p\d+$/.test(name) && link[name] !== undefined).length;
  if (count > LIMITS.problems) return { picked: [], faults: [TOO_MANY] };
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  const faults = numbers.flatMap((number) => {
    const words = link[`words${number}`] ?? '';
    if (words.length > MOST_WORDS_CHARACTERS)
      return linkFault(`words${number}`, words, `Use at most ${MOST_WORDS_CHARACTERS} characters.`);
    return link[`p${number}`] ? [] : linkFault(`p${number}`, undefined, '');
  });
  return {
    faults,
    picked: numbers.map((number) => ({
      problem: fromOneParameter(link[`p${number}`] ?? ''),
      words: link[`words${number}`],
    })),
  };
}

export function readAssignment(link: Texts): { assignment?: Assignment; faults: string[] } {
  const { picked, faults: pickedFaults } = pickedIn(link);
  const isMixed = picked.length > 0 && link.among !== undefined;
  const draws = isMixed || picked.length === 0;
  const texts = { ...SHEET_DEFAULTS, ...(draws ? link : { title: link.title }), versions: '1' };
  const { settings: sheet, errors } = readSheetSettings(texts, SKILLS);
  const faults = [
    ...pickedFaults,
    ...Object.entries(errors).map(([name, reason]) => linkFault(name, link[name], reason)),
    ...choiceFault(link, 'feedback', ['now', 'after']),
    ...choiceFault(link, 'figures', ['same', 'own']),
    ...choiceFault(link, 'version', VERSION_LETTERS),
  ];
  if (!sheet || faults.length > 0) return { faults };

  const slots = arranged(picked, draws ? sheet.count : 0, link.among);
  if (slots.length > LIMITS.problems) return { faults: [TOO_MANY] };
  if (isMixed && amongOf(slots) !== link.among)
    return { faults: [linkFault('among', link.among, 'Give each picked problem’s number in the list, in order.')] };

  const version = link.version ?? 'A';
  const drawn = {
    skills: sheet.skills.map(({ slug }) => slug).join(),
    count: String(sheet.count),
    seed: sheet.seed,
    swap: swapsAsText(sheet.swaps),
    compounding: compoundingText(sheet.isYearly),
    version: version === 'A' ? undefined : version,
  };
  const [givesFeedbackAtOnce, givesOwnFigures] = [link.feedback !== 'after', link.figures === 'own'];
  const title = sheet.title.trim().slice(0, LIMITS.typedCharacters);
  const assignment = {
    address: {
      ...(isMixed && { among: link.among }),
      ...(draws && drawn),
      ...addressOfPicked(picked),
      title: title || undefined,
      feedback: givesFeedbackAtOnce ? undefined : 'after',
      figures: givesOwnFigures ? 'own' : undefined,
    },
    title: title || 'Compound interest homework',
    count: slots.length,
    givesFeedbackAtOnce,
    givesOwnFigures,
    source: { slots, sheet: draws ? sheet : undefined, version },
  };
  return { assignment, faults };
}
