import { useEffect, useState } from 'preact/hooks';

/** Code that is fetched only when it is wanted. If it cannot be, site/scripts/inline/script-failure.ts says so. */
export interface OnDemand<Module> {
  /** Undefined until it has arrived. */
  module?: Module;
  fetch: () => Promise<Module | undefined>;
}

export function onDemand<Module>(load: () => Promise<Module>): OnDemand<Module> {
  let request: Promise<Module | undefined> | undefined;
  let hasFailed = false;

  async function tryLoading(): Promise<Module | undefined> {
    code.module = await load().catch(() => undefined);
    if (code.module && hasFailed) dispatchEvent(new Event('fetched-after-all'));
    hasFailed = !code.module;
    if (hasFailed) request = undefined;
    return code.module;
  }

  const code: OnDemand<Module> = { fetch: () => (request ??= tryLoading()) };
  return code;
}

/** Fetches the code once it `isWanted`, and renders again when it arrives. */
export function useFetched<Module>(code: OnDemand<Module>, isWanted = true): Module | undefined {
  const [, setArrived] = useState<Module>();
  const { module } = code;
  useEffect(() => {
    if (isWanted && !module) void code.fetch().then(setArrived);
  }, [isWanted]);
  return module;
}
