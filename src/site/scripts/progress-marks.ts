import { commonestSlips, RUN_TO_MASTER, skillProgress, type Progress } from '../../course/practice/progress';
import { followChecks, showChecks } from '../../features/lesson/lesson-checks';
import { PROGRESS_TROUBLES, savedProgress } from '../../ui/state/saved-progress';

const all = <Found extends HTMLElement>(selector: string): Found[] => [...document.querySelectorAll<Found>(selector)];

function setMark(mark: HTMLElement, isDone: boolean, words: string): void {
  mark.toggleAttribute('data-done', isDone);
  mark.textContent = words;
}

/** The skill or lesson that was left unfinished. Failing that, the next lesson not yet done, and at last the final test. */
function linkToContinue({ last }: Progress): HTMLAnchorElement | undefined {
  const skill = all('main [data-skill-mark]').find(
    (mark) => last?.kind === 'skill' && mark.dataset.skillMark === last.slug,
  );
  // The practice page has skills where the others have the course.
  const path = all(document.querySelector('main .path') ? 'main .path .mark' : 'main [data-skill-mark]');
  const isBegun = last !== undefined || path.some((mark) => mark.hasAttribute('data-done'));
  const from = Math.max(
    0,
    path.findIndex((mark) => last?.kind === 'lesson' && mark.dataset.lessonMark === last.slug),
  );
  const inTurn = [...path.slice(from, -1), ...path.slice(0, from)];
  const next = inTurn.find((mark) => !mark.hasAttribute('data-done')) ?? path.at(-1);
  return (isBegun ? (skill ?? next) : undefined)?.closest('li')?.querySelector('a') ?? undefined;
}

function showCourse(meter: HTMLElement): void {
  const marks = all('main [data-lesson-mark]');
  const done = marks.filter((mark) => mark.hasAttribute('data-done')).length;
  meter.querySelector('span')?.replaceChildren(`${done} of ${marks.length} lessons done`);
  meter.style.setProperty('--share', String(done / marks.length));
}

const SLIPS_SHOWN = 3;

function showSlips(section: HTMLElement, progress: Progress): void {
  const known = [...(section.querySelector('template')?.content.children ?? [])];
  const items = commonestSlips(progress).flatMap(([id, count]) => {
    const item = known.find((each) => each.getAttribute('data-slip') === id)?.cloneNode(true) as
      HTMLElement | undefined;
    item?.querySelector('.mark')?.append(count === 1 ? 'Once' : `${count} times`);
    return item ?? [];
  });
  section.querySelector('ul')?.replaceChildren(...items.slice(0, SLIPS_SHOWN));
  section.hidden = items.length === 0;
}

function showProgress(): void {
  const [progress, trouble] = [savedProgress.read(), savedProgress.trouble()];
  for (const mark of all('[data-lesson-mark]')) {
    const { read = false, passed = [] } = progress.lessons[mark.dataset.lessonMark ?? ''] ?? {};
    setMark(mark, read, read ? 'Done' : passed.length > 0 ? 'Started' : '');
  }
  for (const mark of all('[data-final-mark]')) {
    const isTaken = progress.finalScore !== undefined;
    setMark(mark, isTaken, isTaken ? `Best: ${progress.finalScore} of ${mark.dataset.finalMark}` : '');
  }
  for (const status of all('[data-lesson-status]')) showChecks(status, progress);
  all('[data-course-meter]').forEach(showCourse);
  for (const mark of all('[data-skill-mark]')) {
    const { run, mastered } = skillProgress(progress, mark.dataset.skillMark ?? '');
    setMark(mark, mastered, mastered ? 'Mastered' : run > 0 ? `${run} of ${RUN_TO_MASTER}` : '');
  }
  for (const section of all('[data-common-slips]')) showSlips(section, progress);
  for (const notice of all('[data-progress-trouble]')) notice.textContent = trouble ? PROGRESS_TROUBLES[trouble] : '';

  const target = linkToContinue(progress);
  for (const link of all<HTMLAnchorElement>('a[data-continue]')) {
    link.dataset.start ??= link.href;
    link.href = target?.href ?? link.dataset.start;
    const isFinished = target?.closest('li')?.querySelector('[data-final-mark][data-done]');
    const onward = isFinished ? 'Course complete: see your result' : `Continue: ${target?.textContent?.trim()}`;
    link.textContent = target ? onward : (link.dataset.continue ?? '');
  }
}

/** Marks the page's lessons and skills, and keeps the marks current. */
export function trackProgress(): void {
  for (const status of all('[data-lesson-status]')) followChecks(status.dataset.lessonStatus ?? '', showProgress);
  for (const button of all('[data-reset-progress]')) {
    button.addEventListener('click', () => {
      if (!confirm('Forget the lessons you have done, the skills you have mastered and the slips you have made?'))
        return;
      savedProgress.clear();
      showProgress();
    });
  }
  showProgress();
  addEventListener('storage', showProgress);
  addEventListener('pageshow', showProgress);
}
