import {
  addressOfPicked,
  amongOf,
  arranged,
  pickedIn,
  pickedOf,
  type Picked,
  type Slot,
} from '../../course/assignment/assignment';
import { SKILLS } from '../../course/practice/all-skills';
import { defaultsFor, NEW_SHEET, readSheetSettings, type SheetSettings } from '../../course/practice/worksheet';
import { toQuery, type Texts } from '../../text/query';
import { savedChoices, savedPicks } from '../assignment/saved-picks';
import { showCurrencyOfSign } from '../currency/choice';
import type { LinkedTexts } from '../state/use-linked-texts';
import { useStored } from '../state/use-stored';

// The list of problems behind homework and a worksheet. Its picked problems are the browser's saved ones when `from` is
// `picked`, and otherwise the address's own.

export interface ProblemSet {
  texts: Texts;
  errors: Record<string, string>;
  slots: Slot[];
  /** Undefined if nothing is drawn, or a field is wrong. */
  sheet?: SheetSettings;
  /** How many a printed sheet has. */
  versions: number;
  /** The whole list as parameters. */
  address: Texts;
  /** Those of them that draw. */
  drawing: Texts;
  /** Nobody has chosen the drawn problems yet. They give way to a teacher's first own. */
  isStarter: boolean;
  /** Saved problems that are not in this list. */
  leftOut: Picked[];
  isUnsaved: boolean;
  change: (changes: Texts) => void;
  setSlots: (slots: Slot[]) => void;
  /** Adds them at the end. */
  add: (picked: Picked[]) => void;
}

const NONE: Picked[] = [];

const drawingIn = ({ skills, count, seed, swap, compounding }: Texts): Texts => ({
  skills,
  count,
  seed,
  swap,
  compounding,
});
const isStarter = (texts: Texts): boolean => toQuery(drawingIn(texts)) === toQuery(drawingIn(NEW_SHEET));

/** What a link opens as. One that asks for no problems opens the saved ones, if there are any. */
export function openSet(link: Texts, asksForProblems: boolean): Texts {
  const [saved, linked] = [savedPicks.read(), pickedIn(link).picked];
  const isSavedList =
    linked.length > 0
      ? toQuery(addressOfPicked(linked)) === toQuery(addressOfPicked(saved))
      : link.from === 'picked' || (link.from === undefined && saved.length > 0 && !asksForProblems);
  const choices = savedChoices.read();
  // Questions that were written in pounds must not come back with their answers in dollars.
  if (isSavedList && saved.some(({ words }) => words) && !link.currency) showCurrencyOfSign(choices.currency);
  const resumes = isSavedList && linked.length === 0 && link.skills === undefined && choices.among !== undefined;
  const texts: Texts = {
    ...defaultsFor(link),
    ...(resumes && { ...drawingIn(choices), among: choices.among }),
    ...link,
  };
  const isPickedOnly = (isSavedList || linked.length > 0) && texts.among === undefined;
  return { ...texts, from: isSavedList ? 'picked' : 'skills', skills: isPickedOnly ? '' : texts.skills };
}

export function useProblemSet({ texts, change: changeTexts }: LinkedTexts): ProblemSet {
  const saved = useStored(savedPicks, NONE);
  const isSavedList = texts.from === 'picked';
  const picked = isSavedList ? saved.value : pickedIn(texts).picked;
  const isMixed = Boolean(texts.skills) && (isSavedList || picked.length > 0);
  const draws = Boolean(texts.skills) || (!isSavedList && picked.length === 0);
  // With nothing drawn, only the other fields can be wrong.
  const { settings, errors } = readSheetSettings(draws ? texts : { ...texts, ...drawingIn(NEW_SHEET) }, SKILLS);
  const sheet = draws ? settings : undefined;
  const slots = arranged(picked, sheet?.count ?? 0, texts.among);
  const drawing = draws ? { among: isMixed ? amongOf(slots) : undefined, ...drawingIn(texts) } : {};

  function change(changes: Texts): void {
    // Problems that are first drawn now come after those that are there.
    const all = draws ? changes : { among: amongOf(slots), ...changes };
    changeTexts(all);
    const now = { ...texts, ...all };
    const isChosen = now.skills && (isMixed || !isStarter(now));
    savedChoices.update((before) => ({
      ...before,
      ...drawingIn(now),
      among: isChosen ? (now.among ?? '') : undefined,
    }));
  }

  function setSlots(next: Slot[], changes: Texts = {}): void {
    const isSaved = isSavedList || changes.from === 'picked';
    if (isSaved) saved.update(() => pickedOf(next));
    const cleared = Object.fromEntries(Object.keys(addressOfPicked(picked)).map((name) => [name, undefined]));
    // Words are kept as typed, or a space at their end would vanish under the teacher's fingers.
    const words = Object.fromEntries(pickedOf(next).map((item, index) => [`words${index + 1}`, item.words]));
    const inAddress = isSaved ? {} : { ...addressOfPicked(pickedOf(next)), ...words };
    change({ ...cleared, ...inAddress, among: amongOf(next), ...changes });
  }

  const startsAfresh = picked.length === 0 && !isMixed && isStarter(texts);
  const leftOut = isSavedList || picked.length > 0 ? NONE : saved.value;

  function add(items: Picked[]): void {
    // The saved problems join the list with it, so that none is overwritten.
    const next = [...(startsAfresh ? [] : slots), ...leftOut, ...items];
    setSlots(next, { from: picked.length === 0 ? 'picked' : texts.from, skills: startsAfresh ? '' : texts.skills });
  }

  return {
    ...{ texts, errors, slots, sheet, drawing, leftOut, change, setSlots, add },
    address: { ...drawing, ...addressOfPicked(picked) },
    versions: settings?.versions ?? 1,
    isStarter: startsAfresh,
    isUnsaved: saved.isUnsaved,
  };
}
