/** What a learner has put in the steps, by each step's id. */
export interface StepEntries {
  typed: Record<string, string>;
  /** The text as it was when it was last checked. */
  checked: Record<string, string>;
  /** The steps whose values are on show. */
  revealed?: string[];
}

export const NO_ENTRIES: StepEntries = { typed: {}, checked: {} };
