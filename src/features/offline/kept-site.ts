// What the build, the service worker and the page agree on.

export const WORKER_FILE = 'service-worker.js';
export const SIZE_FILE = 'offline.json';

export interface SiteSize {
  files: number;
  /** Compressed, as a host sends them. */
  bytes: number;
}

/** Names the cache, and the channel on which the worker says that storage is full. Copies of the site may share a host. */
export const keptName = (base: string): string => `interest-on-interest:${base}`;
