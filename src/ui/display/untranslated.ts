/**
 * Keeps page translation off a figure, a formula or a link. The built page needs the word "no". In the browser Preact
 * sets the property, which would take any word as true.
 */
export const UNTRANSLATED = { translate: import.meta.env.SSR ? 'no' : false } as { translate: false };
