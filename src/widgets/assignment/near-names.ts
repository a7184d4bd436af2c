import { nameKey } from '../../assignment/assignment';

const MOST_LETTERS_CORRECTED = 2;

/** Whether one name could be a correction of the other: the same but for a short stretch, or for an added ending. */
export function areNear(one: string, other: string): boolean {
  const [shorter = '', longer = ''] = [one, other].map(nameKey).sort((a, b) => a.length - b.length);
  let [start, end] = [0, 0];
  while (start < shorter.length && shorter[start] === longer[start]) start++;
  while (start + end < shorter.length && shorter.at(-1 - end) === longer.at(-1 - end)) end++;
  return start === shorter.length || longer.length - start - end <= MOST_LETTERS_CORRECTED;
}
