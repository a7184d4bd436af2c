import { href } from '../../text/links';
import { keepCopy, lookAtCopy, removeCopy, whenStorageIsFull, type Copy } from './keeping';
import { SIZE_FILE, type SiteSize } from './kept-site';

const LOOK_EVERY_MS = 300;

const REMOVING_OFFLINE = 'You have no connection, so the site will not open again until you do. Remove it?';

const TROUBLES = {
  insecure:
    'The site cannot be kept from here: browsers allow that only at a secure address, one that starts with https.',
  blocked: 'This browser is not letting the site be kept. A private window or blocked site data can cause that.',
  unreachable: 'The site cannot be reached, so it cannot be kept just now. Check your connection and reload the page.',
  full: 'This device has no room for the site, so none of it was kept. Free some space and try again.',
};

function wordsFor({ state, share, hasNewer }: Copy, { bytes }: SiteSize): string {
  const size = `${(bytes / 1e6).toFixed(1)} MB`;
  const newer = hasNewer ? ' A newer version is here too, and starts once you have closed all of its pages.' : '';
  return {
    off: `Keep the whole site on this device, to use with no connection. It is a ${size} download.`,
    keeping: `Fetching ${size}. Stay connected until it is done.`,
    part: `Only ${Math.floor(share * 100)}% of the site is here, so it will not work offline yet. Carry on when you have a connection.`,
    ready: `The site is kept on this device, and works with no connection.${newer}`,
  }[state];
}

const fetchSize = (): Promise<SiteSize | undefined> =>
  fetch(href(`/${SIZE_FILE}`))
    .then((response) => response.json())
    .catch(() => undefined);

/** Brings KeepOffline.astro to life. */
export async function startOfflinePanel(panel: HTMLElement): Promise<void> {
  const status = panel.querySelector('[role=status]') as HTMLElement;
  const bar = panel.querySelector('progress') as HTMLProgressElement;
  let isFull = false;
  let nextLook: number | undefined;

  function show(state: string, words: string): void {
    panel.dataset.offline = state;
    // Rewriting the same words would have a screen reader say them again.
    if (status.textContent !== words) status.textContent = words;
    const hadFocus = panel.contains(document.activeElement);
    for (const part of panel.querySelectorAll<HTMLElement>('[data-when]'))
      part.hidden = !part.dataset.when?.split(' ').includes(state);
    if (hadFocus && document.activeElement?.closest('[hidden]')) status.focus();
  }

  if (!isSecureContext) return show('unavailable', TROUBLES.insecure);
  const listed = await fetchSize();
  if (!listed)
    return show(
      'unavailable',
      import.meta.env.DEV ? 'This needs the built site: run npm start.' : TROUBLES.unreachable,
    );

  let size = listed;

  const look = async (): Promise<void> => {
    const copy = await lookAtCopy(size.files).catch(() => undefined);
    if (!copy) return show('unavailable', TROUBLES.blocked);
    // Part of the site is no use on a full device.
    if (isFull && copy.state === 'part') return removeCopy().then(look);
    // The page may have been open since before the release that was kept, which has other files.
    const latest = copy.state === 'part' ? await fetchSize() : undefined;
    if (latest && latest.files !== size.files) {
      size = latest;
      return look();
    }
    show(copy.state, isFull && copy.state === 'off' ? TROUBLES.full : wordsFor(copy, size));
    bar.value = copy.share;
    clearTimeout(nextLook);
    if (copy.state === 'keeping') nextLook = window.setTimeout(look, LOOK_EVERY_MS);
  };

  async function keep(): Promise<void> {
    isFull = false;
    show('keeping', 'Starting…');
    try {
      await keepCopy();
      await look();
    } catch (error) {
      await look();
      // A worker that cannot be fetched is a TypeError. One that is refused is a DOMException.
      if (error instanceof TypeError) status.textContent = TROUBLES.unreachable;
      else
        show(
          'unavailable',
          error instanceof Error && error.name === 'QuotaExceededError' ? TROUBLES.full : TROUBLES.blocked,
        );
    }
  }

  for (const button of panel.querySelectorAll('[data-keep]')) button.addEventListener('click', keep);
  panel.querySelector('[data-remove]')?.addEventListener('click', () => {
    if (navigator.onLine || confirm(REMOVING_OFFLINE)) void removeCopy().then(look);
  });
  whenStorageIsFull(() => {
    isFull = true;
    void look();
  });
  document.addEventListener('visibilitychange', look);
  await look();
}
