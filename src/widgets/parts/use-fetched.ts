import { useEffect, useState } from 'preact/hooks';

/** A module that is fetched once it `isWanted`. Undefined until then, and if it cannot be. */
export function useFetched<Module>(load: () => Promise<Module>, isWanted = true): Module | undefined {
  const [module, setModule] = useState<Module>();
  useEffect(() => {
    if (isWanted) load().then(setModule, () => undefined);
  }, [isWanted]);
  return module;
}
