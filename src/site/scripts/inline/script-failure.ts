// Says when the page's other scripts could not be fetched or run.

const say = (textContent: string): Pick<HTMLElement, 'textContent' | 'hidden'> =>
  Object.assign(document.querySelector('.scripts-failed') ?? {}, { textContent, hidden: false });

document.addEventListener('astro:hydration-error', ({ target }) => {
  say(
    'This page’s scripts could not run, so its figures will not change and answers cannot be checked. Check your connection and reload the page, or try a newer browser.',
  );
  if (!(target instanceof Element)) return;
  for (const control of target.querySelectorAll('input, select, textarea, button'))
    control.setAttribute('disabled', '');
});

addEventListener('vite:preloadError', () => {
  const words =
    'Part of this page could not be fetched. Check your connection and try again. If that fails, reload the page.';
  const notice = say(words);
  addEventListener('fetched-after-all', () => (notice.hidden ||= notice.textContent === words), { once: true });
});
