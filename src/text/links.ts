import { toQuery, type Texts } from './query';

/** An address within the site, under whatever base path it was built for. `path` starts with a slash. */
export function href(path: string, texts: Texts = {}): string {
  return import.meta.env.BASE_URL + path.slice(1) + toQuery(texts);
}

export function lessonHref(section: string): string {
  return href(`/lessons/${section}`);
}
