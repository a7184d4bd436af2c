import type { ClientDirective } from 'astro';

/** A browser remembers a failed import until the page is reloaded, so none is tried while it is sure to fail. */
async function whenWithinReach(script: string): Promise<void> {
  if (navigator.onLine) return;
  try {
    // With no network, it may still come from the cache or from this computer's own server.
    await fetch(script);
  } catch {
    // components/ScriptFailure.astro says so.
    dispatchEvent(new Event('waiting-for-connection'));
    await new Promise((resolve) => addEventListener('online', resolve, { once: true }));
  }
}

/** `client:use` wakes an island when one of its controls is first used. components/EarlyPress.astro keeps that press. */
const onUse: ClientDirective = async (load, _options, island) => {
  // Safari gives a tapped button no focus.
  await new Promise((resolve) => {
    for (const event of ['focusin', 'click', 'input']) island.addEventListener(event, resolve, { once: true });
  });
  await whenWithinReach(island.getAttribute('component-url') ?? '');
  const hydrate = await load();
  await hydrate();
};

export default onUse;
