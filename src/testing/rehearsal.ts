import { ONE } from '../calc/decimal';
import { CATALOGUE } from '../marking/mistakes/catalogue';
import { spoiledRule } from '../marking/mistakes/spoil';
import { draftFor, type Problem } from '../problem/kinds/kind';
import { overviewOf } from '../problem/solution/overview';
import { hasFigure, operandsOf, type Draft, type PlacedRule, type Scope } from '../problem/steps/draft';
import type { Sentence } from '../problem/steps/step-rule';
import { tryCalculating } from '../problem/steps/try-calculating';
import { say, wordsAt } from '../problem/steps/words';
import { shapesOf, workable } from './shapes';

// For tests: puts every step and slip of a problem into words, to find any that names a figure which the problem lacks.

const QUOTED = { wrong: '', right: '', wrongFrequency: '' };

function rehearse(where: string, sentence: Sentence<typeof QUOTED>, scope: Scope): void {
  try {
    const said = say(
      sentence,
      wordsAt(scope, () => '', QUOTED),
      () => ONE,
    );
    if (/[{}]/.test(said)) throw new Error(`“${said}” has braces. Write it as ({ rate }) => \`…\${rate}…\`.`);
  } catch (cause) {
    throw new Error(`${where}: ${(cause as Error).message}`, { cause });
  }
}

function rehearseStep({ id, rule, scope }: PlacedRule): void {
  const where = `The step “${id}” in src/problem/kinds`; const lacking = operandsOf(rule).find((name) => !hasFigure(scope, name));
  if (lacking)
    throw new Error(
      `${where}: its line uses “${lacking}”, which a ${scope.kind.id} problem for the ${scope.unknown} lacks.`,
    );
  for (const sentence of [rule.title, rule.task, rule.sentence]) rehearse(where, sentence, scope);
  }

function rehearseSlips({ steps, scope }: Draft): void {
  for (const { id, slips, feedback } of CATALOGUE) {
    for (const slip of slips) {
      const [where, sentence] = [`src/marking/mistakes/catalogue/${id}.ts`, slip.feedback ?? feedback];
      if (slip.misread && slip.when?.(scope) !== false) rehearse(where, sentence, scope);
      // Any step can be the one asked for, when steps are filled in.
      for (const step of steps) if (spoiledRule(step, slip, { asked: step.id, places: 2 })) rehearse(where, sentence, step.scope);
    }
  }
}

/** Throws if the problem, in any shape that its values can give it, cannot be put into words. */
export function rehearseShapes(problem: Problem): void {
  for (const draft of shapesOf(problem).flatMap((shape) => tryCalculating(() => draftFor(workable(shape))) ?? [])) {
    for (const sentence of [draft.conclusion, draft.aside ?? '']) rehearse('A conclusion in src/problem/kinds', sentence, draft.scope);
    for (const step of [...draft.steps, overviewOf(draft)]) if (step) rehearseStep(step);
    rehearseSlips(draft);
  }
}