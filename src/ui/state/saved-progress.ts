import { PROGRESS_FORMAT, type Progress } from '../../course/practice/progress';
import { stored, type Stored, type Trouble } from '../../course/storage/stored';

export const savedProgress: Stored<Progress> = stored(() => localStorage, 'progress', PROGRESS_FORMAT);

export const PROGRESS_TROUBLES: Record<Trouble, string> = {
  unavailable:
    'Your progress is not being saved: this browser’s storage is full or blocked. It lasts only as long as this page.',
  damaged:
    'Your saved progress could not be read. It has been left untouched, and nothing new is saved until you reset it.',
  newer:
    'Your progress was saved by a newer version of this site. It has been left untouched, and nothing new is saved.',
};
