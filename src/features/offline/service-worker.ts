import { Serwist, type PrecacheEntry } from 'serwist';
import { keptName } from './kept-site';

/** Filled in by tooling/offline-copy.ts. */
declare const KEPT_FILES: PrecacheEntry[];

const name = keptName(import.meta.env.BASE_URL);

async function reportIfFull({ error }: { error: Error }): Promise<undefined> {
  if (error.name === 'QuotaExceededError') new BroadcastChannel(name).postMessage('full');
}

// A new release never skips waiting, so a page and its scripts always come from the same one.
const serwist = new Serwist({
  precacheEntries: KEPT_FILES,
  clientsClaim: true,
  precacheOptions: {
    cacheName: name,
    ignoreURLParametersMatching: [/.*/],
    matchOptions: { ignoreVary: true },
    // Its own fallback would refuse a later release's file. The catch handler takes whatever the host has.
    fallbackToNetwork: false,
    plugins: [{ handlerDidError: reportIfFull }],
  },
});
serwist.setCatchHandler(({ request }) => fetch(request));

/** The kept page that stands in for an embedded one, or for an address that lacks its last slash. */
function standInFor({ origin, pathname, search }: URL): string | undefined {
  const page = origin + pathname.replace('/embed/', '/').replace(/\/?$/, '/');
  return serwist.getPrecacheKeyForUrl(page) && page + search;
}

serwist.registerCapture(
  ({ request, url }) => request.mode === 'navigate' && standInFor(url) !== undefined,
  ({ request, url }) => fetch(request).catch(() => Response.redirect(standInFor(url) ?? url)),
);
serwist.addEventListeners();
