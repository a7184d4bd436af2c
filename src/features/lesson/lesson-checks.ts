import { passedCheck, type Progress } from '../../course/practice/progress';
import { savedProgress } from '../../ui/state/saved-progress';

const checks = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>('.panel[id^=check-]')];

/** Says at a lesson's end how near it is to done. */
export function showChecks(status: HTMLElement, { lessons }: Progress, isSaved: boolean): void {
  const { read, passed = [] } = lessons[status.dataset.lessonStatus ?? ''] ?? {};
  const left = checks().filter(({ id }) => !passed.includes(id));
  for (const check of checks()) check.toggleAttribute('data-done', !left.includes(check));
  status.toggleAttribute('data-done', read === true && isSaved);
  const [next] = left;
  const finished = isSaved ? 'You have finished this lesson.' : 'Every check is right, but that has not been saved.';
  if (read || !next) return status.replaceChildren(finished);
  const textContent =
    left.length === 1 ? 'one more check' : `its ${left.length}${passed.length > 0 ? ' other' : ''} checks`;
  status.replaceChildren(
    'To finish this lesson, get ',
    Object.assign(document.createElement('a'), { href: `#${next.id}`, textContent }),
    ' right.',
  );
}

/** Notes each check that is answered rightly, as its feedback region's verdict shows. */
export function followChecks(slug: string, onPassed: () => void): void {
  const ids = checks().map(({ id }) => id);
  // Checks that were passed on two devices may add up to the whole lesson.
  const [passed] = savedProgress.read().lessons[slug]?.passed ?? [];
  if (passed) savedProgress.update(passedCheck(slug, passed, ids));
  for (const check of checks()) {
    new MutationObserver(() => {
      if (!check.querySelector('[data-verdict=correct]')) return;
      savedProgress.update(passedCheck(slug, check.id, ids));
      onPassed();
    }).observe(check, { subtree: true, attributeFilter: ['data-verdict'] });
  }
}
