import { LIMITS } from '../../calc/limits';
import { findingOf, type Calculated, type Problem } from '../../problem/kinds/kind';

/** The formula that gives a problem's answer in Excel, Google Sheets or LibreOffice Calc, if one does. A rate comes as a fraction. */
export function spreadsheetFormula(problem: Problem, calculated: Calculated): string | undefined {
  const formula = findingOf(problem).formula(problem, calculated);
  // Each change of a loan's rate doubles the formula, which soon outgrows any use.
  return formula && formula.length < LIMITS.formulaCharacters ? `=${formula}` : undefined;
}
