import type { ClientDirective } from 'astro';

/** `client:use` wakes an island when one of its controls is first used. components/EarlyPress.astro keeps that press. */
const onUse: ClientDirective = async (load, _options, island) => {
  // Safari gives a tapped button no focus.
  await new Promise((resolve) => {
    for (const event of ['focusin', 'click', 'input']) island.addEventListener(event, resolve, { once: true });
  });
  const hydrate = await load();
  await hydrate();
};

export default onUse;
