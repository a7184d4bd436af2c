import type { Picked } from '../../assignment/assignment';
import { shelf } from '../../assignment/shelf';

const isPicked = (item: Partial<Picked> | null): boolean => typeof item?.problem === 'object' && item.problem !== null;

export const pickedShelf = shelf<Picked[]>(
  () => localStorage,
  'picked',
  [],
  (value) => Array.isArray(value) && value.every(isPicked),
);
