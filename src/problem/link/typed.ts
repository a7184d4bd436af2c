import type { Texts } from '../../text/query';
import { fieldOf, isGivenName, type FieldName } from '../givens/givens';
import { findingOf, type Kind } from '../kinds/kind';
import type { Unknown } from '../steps/setting';

/** A scenario as it was typed. */
export interface ScenarioTexts {
  kind: Kind;
  texts: Texts;
  /** Set by a method, whose problem keeps its shape whatever is typed. */
  fixedFields?: readonly FieldName[];
}

export interface ProblemTexts {
  unknown: Unknown;
  first: ScenarioTexts;
  /** What a difference is taken from. With any other unknown, a second problem to set beside the first. */
  second?: ScenarioTexts;
  places?: string;
}

/** An optional field that is blank is not given. */
export function fieldsFor(kind: Kind, unknown: Unknown, texts: Texts): FieldName[] {
  const finding = findingOf({ kind, unknown });
  const isLeftBlank = ([name, text]: [string, string | undefined]): boolean =>
    text?.trim() === '' && isGivenName(name) && finding.optional?.includes(fieldOf(name)) === true;
  return finding.fields(Object.fromEntries(Object.entries(texts).filter((entry) => !isLeftBlank(entry))), kind);
}
