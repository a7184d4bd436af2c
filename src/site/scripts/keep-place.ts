import { isRecord, stored, versioned } from '../../course/storage/stored';

const TAKING_OVER = ['pointerdown', 'click', 'wheel', 'keydown'];

/** How far down each address was left. Only the last is kept. */
const places = stored(() => sessionStorage, 'place', versioned<Record<string, number>>({}, isRecord));

/** After a reload, a browser gives up on its place if the page is still short, as one drawn from its link is. */
export function keepPlace(): void {
  addEventListener('pagehide', () => places.update(() => ({ [location.href]: scrollY })));
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const top = places.read()[location.href];
  if (arrival?.type !== 'reload' || !location.search || !top) return;
  const growth = new ResizeObserver(() => {
    if (!document.querySelector('[data-pending], progress')) scrollTo({ top, behavior: 'instant' });
  });
  growth.observe(document.body);
  for (const event of TAKING_OVER) addEventListener(event, () => growth.disconnect(), { once: true });
}
