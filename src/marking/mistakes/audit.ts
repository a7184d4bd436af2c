import { Decimal, roundTo } from '../../calc/decimal';
import type { Givens } from '../../problem/givens/givens';
import { METHODS, planBy } from '../../problem/link/methods';
import { carryForward, valueIn, type Plan } from '../../problem/solution/plan';
import { explain, withUnit, type Step } from '../../problem/solution/solution';
import { formatNumber } from '../../text/format';
import type { Texts } from '../../text/query';
import { CATALOGUE } from './catalogue';
import { spoil, type Spoiled } from './spoil';

/** A source states its n and t, so it cannot have taken one for the other. A clerical slip would fit too much. */
const SUSPECTS = CATALOGUE.filter((mistake) => !mistake.isClerical && mistake.id !== 'years-as-n');

/** `carried` is worked correctly from an earlier wrong figure. `wrong` is an error of its own. */
export type FigureVerdict = 'agrees' | 'wrong' | 'carried';

export interface AuditedFigure {
  step: Step;
  verdict: FigureVerdict;
  printed: Decimal;
  places: number;
  /** Both at the precision that the source printed, with their unit. */
  printedText: string;
  correctText: string;
}

export interface Audit {
  plan: Plan;
  figures: AuditedFigure[];
  firstWrong?: AuditedFigure;
  /** The printed final amount less the true one, at the printed precision. */
  amountOffBy?: Decimal;
  /** Slips that reproduce every printed figure. */
  causes: Spoiled[];
  /** Slips that give the wrong figures, but that other printed figures contradict. */
  lookalikes: { spoiled: Spoiled; contradictedBy: AuditedFigure[] }[];
}

/** Checks printed figures, keyed by step id, against the future-value solution for the same givens. */
export function audit(givens: Givens, printed: Texts): Audit {
  const plan = planBy(METHODS['future-value'], givens, ['ear', 'simple']);
  const unknown = Object.keys(printed).find((id) => !plan.steps.some((step) => step.id === id));
  if (unknown) throw new Error(`No step is called “${unknown}”. Use: ${plan.steps.map(({ id }) => id).join(', ')}.`);

  const figures = judgeFigures(plan, printed);
  const disagreeing = figures.filter(({ verdict }) => verdict !== 'agrees');
  const amount = figures.find(({ step }) => step.id === 'amount');
  const suspects = disagreeing.length === 0 ? [] : suspectsFor(plan, figures, disagreeing);
  return {
    plan,
    figures,
    firstWrong: disagreeing[0],
    amountOffBy: amount?.printed.minus(roundTo(amount.step.value, amount.places)),
    causes: suspects.filter(({ contradictedBy }) => contradictedBy.length === 0).map(({ spoiled }) => spoiled),
    lookalikes: suspects.filter(({ contradictedBy }) => contradictedBy.length > 0),
  };
}

function judgeFigures(plan: Plan, printed: Texts): AuditedFigure[] {
  const errors: Record<string, Decimal> = {};
  return explain(plan).steps.flatMap((step) => {
    const text = printed[step.id];
    if (text === undefined) return [];
    const value = new Decimal(text);
    const places = text.split('.')[1]?.length ?? 0;
    const matches = (candidate: Decimal): boolean => roundTo(candidate, places).eq(value);
    const write = (figure: Decimal): string => withUnit(formatNumber(figure, places), step.rule.unit);

    let verdict: FigureVerdict = 'agrees';
    if (!matches(step.value)) {
      verdict = matches(valueIn(carryForward(plan, errors), step.id)) ? 'carried' : 'wrong';
      errors[step.id] = value;
    }
    return { step, verdict, printed: value, places, printedText: write(value), correctText: write(step.value) };
  });
}

function suspectsFor(plan: Plan, figures: AuditedFigure[], disagreeing: AuditedFigure[]): Audit['lookalikes'] {
  const lastWrong = disagreeing.at(-1)?.step.id ?? 'amount';
  return spoil(plan, { asked: lastWrong, places: 2 }, SUSPECTS).flatMap((spoiled) => {
    const contradictedBy = figures.filter(
      ({ step, places, printed }) => !roundTo(spoiled.plan.values[step.id] ?? step.value, places).eq(printed),
    );
    return contradictedBy.some((figure) => disagreeing.includes(figure)) ? [] : { spoiled, contradictedBy };
  });
}
