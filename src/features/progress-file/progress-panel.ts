import { answersWaiting } from '../../course/assignment/sitting';
import { download } from '../../ui/share/download';
import { savedProgress, savedSitting } from '../../ui/state/saved-progress';
import { readProgressFile, writeProgressFile, type Learner, type Refusal } from './format';
import { mergeProgress, mergeSittings } from './merge';

/** Many times the largest file that the site writes. */
const MOST_BYTES = 2_000_000;

const REFUSALS: Record<Refusal, string> = {
  foreign: 'That is not a progress file from this site. Choose the one that “Save my progress” made.',
  damaged: 'That progress file is damaged. Save a new one on the device that it came from.',
  newer: 'That file is from a newer version of this site. Go online, close all of the site’s pages, and try again.',
};

const here = (): Learner => ({ progress: savedProgress.read(), sitting: savedSitting.read() });
const isUnreadable = (): boolean =>
  [savedProgress, savedSitting].some(({ trouble }) => trouble() && trouble() !== 'unavailable');
const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

function save(): string {
  if (isUnreadable()) return 'The progress in this browser cannot be read, so no file was made.';
  const now = new Date();
  // With the local time, so that the files from two devices can be told apart.
  const stamp = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
  const name = `interest-progress-${stamp.replace(/[T:]/g, '-')}.json`;
  download(name, 'application/json', writeProgressFile(here()));
  return `Look for ${name} among your downloads, and open it on this page on your other device.`;
}

function gains({ progress: before, sitting: was }: Learner, { progress: after, sitting }: Learner): string {
  const done = ({ lessons }: typeof after): number => Object.values(lessons).filter(({ read }) => read).length;
  const mastered = ({ skills }: typeof after): number => Object.values(skills).filter((skill) => skill.mastered).length;
  const parts = [
    done(after) > done(before) && `Lessons done: ${done(before)} before, ${done(after)} now.`,
    mastered(after) > mastered(before) && `Skills mastered: ${mastered(before)} before, ${mastered(after)} now.`,
    !isSame(before.skills, after.skills) && 'Your practice is brought up to date.',
    !isSame(was, sitting) && answersWaiting(sitting) > 0 && 'Your final test is ready to carry on.',
    after.finalScore !== before.finalScore && `Your best score in the final test is now ${after.finalScore}.`,
  ];
  return ['Your progress was added.', ...parts.filter(Boolean)].join(' ');
}

function merge(file: Learner): string {
  if (isUnreadable()) return 'The progress in this browser cannot be read. Reset it, and then open the file again.';
  const before = here();
  const after = {
    progress: mergeProgress(before.progress, file.progress),
    sitting: mergeSittings(before.sitting, file.sitting),
  };
  const hasPaper = answersWaiting(file.sitting) > 0 || file.sitting.finished !== undefined;
  const isPaperLeft = hasPaper && !isSame(after.sitting, file.sitting);
  const paper = isPaperLeft ? ' This device keeps its own final test, and not the one in the file.' : '';
  const isUnsaved = savedProgress.trouble() ?? savedSitting.trouble();
  if (isSame(before, after) && !isUnsaved)
    return isPaperLeft ? `Nothing was added.${paper}` : 'There is nothing new in that file.';
  const isSaved = savedProgress.update(() => after.progress) && savedSitting.update(() => after.sitting);
  if (!isSaved) return 'This browser’s storage is full or blocked, so the file could not all be added. Keep the file.';
  return gains(before, after) + paper;
}

async function open(file: File): Promise<string> {
  const text = file.size > MOST_BYTES ? '' : await file.text().catch(() => '');
  const read = readProgressFile(text);
  return typeof read === 'string' ? `${REFUSALS[read]} Nothing was changed.` : merge(read);
}

/** Brings ProgressFile.astro to life. */
export function startProgressPanel(panel: HTMLElement): void {
  const status = panel.querySelector('[role=status]') as HTMLElement;
  const input = panel.querySelector('input') as HTMLInputElement;
  panel.querySelector('button')?.addEventListener('click', () => (status.textContent = save()));
  input.addEventListener('change', async () => {
    const file = input.files?.[0];
    if (!file) return;
    status.textContent = await open(file);
    // The same file may be chosen again.
    input.value = '';
    // The page's marks follow this event, which the browser sends only to other tabs.
    dispatchEvent(new StorageEvent('storage'));
  });
}
