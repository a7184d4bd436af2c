/** `FULL_DRAWS=1` makes every seeded test take its whole draw. Without it they take a few, and stay quick. */
export const IS_FULL_RUN = Boolean(process.env.FULL_DRAWS);

export function draws(few: number, full: number): number {
  return IS_FULL_RUN ? full : few;
}

/** All of a list of like cases, or in a quick run one in every `stride`. */
export const sampleOf = <Case>(cases: Case[], stride: number): Case[] =>
  cases.filter((_, index) => IS_FULL_RUN || index % stride === 0);
