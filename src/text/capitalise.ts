export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** For the middle of a sentence. "APR" keeps its capitals. */
export function lowerFirst(words: string): string {
  return words.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());
}
