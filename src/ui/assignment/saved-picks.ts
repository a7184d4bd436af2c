import type { Picked } from '../../course/assignment/assignment';
import { isRecord, isTexts, stored, versioned } from '../../course/storage/stored';
import type { Texts } from '../../text/query';

const isPicked = (value: unknown): boolean => Array.isArray(value) && value.every((item) => isRecord(item?.problem));

export const savedPicks = stored(() => localStorage, 'picked', versioned<Picked[]>([], isPicked));

/** A teacher who leaves to pick a problem returns by a link without their choices, so those are stored. */
export const savedChoices = stored(() => localStorage, 'homework', versioned<Texts>({}, isTexts));
