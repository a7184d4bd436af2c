import type { Picked } from '../../course/assignment/assignment';
import { isRecord, stored, versioned } from '../../course/storage/stored';

const isPicked = (value: unknown): boolean => Array.isArray(value) && value.every((item) => isRecord(item?.problem));

export const savedPicks = stored(() => localStorage, 'picked', versioned<Picked[]>([], isPicked));
