import { hydrate, type JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface Props<Loaded> {
  id: string;
  load: (id: string) => Promise<Loaded>;
  children: (loaded: Loaded) => JSX.Element;
}

const loadedAtBuild = new Map<unknown, Map<string, unknown>>();

/** Suspends the build's render until the module is in. */
function loadAtBuild<Loaded>({ id, load }: Props<Loaded>): Loaded {
  const loaded = loadedAtBuild.get(load) ?? new Map<string, unknown>();
  loadedAtBuild.set(load, loaded);
  if (!loaded.has(id)) throw load(id).then((module) => loaded.set(id, module));
  return loaded.get(id) as Loaded;
}

/**
 * Wakes its content once a method or skill has been fetched, leaving the built HTML alone until then.
 * This is what lets a lesson load only the code for its own examples and checks.
 */
export function WhenLoaded<Loaded>(props: Props<Loaded>): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const container = root.current as HTMLDivElement;
    void props.load(props.id).then((loaded) => {
      hydrate(props.children(loaded), container);
      container.removeAttribute('data-asleep');
    });
  }, []);
  if (import.meta.env.SSR) return <div data-asleep>{props.children(loadAtBuild(props))}</div>;
  return <div ref={root} dangerouslySetInnerHTML={{ __html: '' }} />;
}
