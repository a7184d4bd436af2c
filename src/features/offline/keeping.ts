import { href } from '../../text/links';
import { keptName, WORKER_FILE } from './kept-site';

// The site's copy on this device. The browser holds all of its state, so a reload or a second tab sees the same.

export type State = 'off' | 'keeping' | 'part' | 'ready';

export interface Copy {
  state: State;
  /** How much of it is here, from 0 to 1. */
  share: number;
  /** A later release is here too, and waits for the site's pages to close. */
  hasNewer: boolean;
}

const SCOPE = href('/');
const NAME = keptName(SCOPE);

/** Another site's worker may have a scope that covers this one. */
async function ownRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  const registration = await navigator.serviceWorker.getRegistration(SCOPE);
  return registration?.scope === location.origin + SCOPE ? registration : undefined;
}

async function filesKept(): Promise<number> {
  // Opening a cache would make one.
  return (await caches.has(NAME)) ? (await (await caches.open(NAME)).keys()).length : 0;
}

/** Throws where the browser allows no service worker. */
export async function lookAtCopy(files: number): Promise<Copy> {
  const { installing, waiting, active } = (await ownRegistration()) ?? {};
  const share = Math.min(1, (await filesKept()) / files);
  const hasNewer = Boolean(waiting && waiting.scriptURL === active?.scriptURL);
  const isActive = active?.state === 'activated';
  if (isActive && share === 1) return { state: 'ready', share, hasNewer };
  if (installing || (!isActive && (waiting ?? active))) return { state: 'keeping', share, hasNewer };
  return { state: share > 0 || isActive ? 'part' : 'off', share, hasNewer };
}

/** Starts fetching whatever is not here yet. */
export async function keepCopy(): Promise<void> {
  // A worker fetches only as it installs, and a browser installs one again only if its address or its text is new.
  await navigator.serviceWorker.register(href(`/${WORKER_FILE}`, { asked: String(Date.now()) }), { scope: SCOPE });
  // Asks the browser not to clear the copy when it runs short of room. It may refuse.
  void navigator.storage?.persist?.();
}

export async function removeCopy(): Promise<void> {
  await (await ownRegistration())?.unregister();
  await caches.delete(NAME);
}

export function whenStorageIsFull(listener: () => void): void {
  new BroadcastChannel(NAME).onmessage = listener;
}
