import { ONE } from '../../calc/decimal';
import { remembered } from '../../calc/remembered';
import {
  everyPart,
  partsOf,
  replaceParts,
  withoutBrackets,
  type Expression,
  type Operator,
} from '../../text/expression';

// The brackets that a writer may have meant and not typed. Each rule regroups one place in a tree.

type Binary = Expression & { type: 'binary' };
type Rule = (part: Binary) => (Expression | false | undefined)[];

/** Real lines need three rules at most, and each more multiplies the readings. */
const MOST_RULES = 3;
const MOST_READINGS = 60;

const is = (part: Expression, operators: string): part is Binary =>
  part.type === 'binary' && operators.includes(part.operator);
const group = (inner: Expression): Expression => ({ type: 'brackets', inner });
const join = (left: Expression, operator: Operator, right: Expression, implied = false): Expression => ({
  type: 'binary',
  operator,
  left,
  right,
  implied,
});

/** Changes the factor that an expression ends with, looking through the `operators`. */
function atEnd(
  part: Expression,
  operators: string,
  change: (last: Expression) => Expression | false,
): Expression | false {
  if (!is(part, operators)) return change(part);
  const right = atEnd(part.right, operators, change);
  return right && { ...part, right };
}

/** `start` and what follows it in `part`, bracketed together. */
const runOn = (start: Expression, part: Binary): Expression =>
  group({ ...part, left: is(withoutBrackets(start), '*/') ? withoutBrackets(start) : start });

const RULES: Record<string, Rule> = {
  // 1.005^12*3 and e^rt
  exponentRunsOn: (part) => [
    is(part, '*/') &&
      atEnd(part.left, '*/', (last) => {
        const raised = (power: Expression): Expression | false =>
          is(power, '^') && { ...power, right: runOn(power.right, part) };
        const inner = last.type === 'call' && raised(last.inner);
        return inner ? ({ ...last, inner } as Expression) : raised(last);
      }),
  ],
  // ln 2/12 ln 1.005, and 60/1 - 1.005^-48
  divisorRunsOn: (part) => [
    is(part, '*/+-') && is(part.left, '/') && { ...part.left, right: runOn(part.left.right, part) },
  ],
  // 1 - 1.005^-48/0.005, and 100(1.005)^24 - 1/0.005
  dividendRunsBack({ operator, left, right }) {
    if (!'+-'.includes(operator) || !is(right, '/')) return [];
    const divided = (start: Expression): Expression => ({ ...right, left: group(join(start, operator, right.left)) });
    return [divided(left), is(left, '*') && { ...left, implied: false, right: divided(left.right) }];
  },
  // 5200/4000^(1/6)
  baseRunsBack: ({ operator, left, right }) => [
    operator === '/' && is(right, '^') && { ...right, left: group(join(left, '/', right.left)) },
  ],
  // ln(1.005)^n
  argumentRunsOn: ({ operator, left, right }) => [
    operator === '^' && left.type === 'call' && { ...left, inner: join(group(left.inner), '^', right) },
  ],
  // (1 + r/n)nt and (1.005)-48, pasted without their superscripts
  flatExponent({ operator, left, right, implied }) {
    const raise = (exponent: Expression) => (last: Expression) =>
      (last.type === 'brackets' || (last.type === 'name' && last.name === 'e')) && join(last, '^', exponent);
    const isCount = right.type === 'name' || (right.type === 'number' && right.value.isInteger() && right.value.gt(1));
    return [
      implied && atEnd(left, '*/', raise(right)),
      operator === '-' && isCount && atEnd(left, '*/+-', raise({ type: 'negative', inner: right })),
    ];
  },
  // 8000 + 5%, as a pocket calculator takes it
  percentOfTheSum: ({ operator, left, right }) => [
    '+-'.includes(operator) &&
      right.type === 'percent' &&
      join(left, '*', group(join({ type: 'number', value: ONE }, operator, right))),
  ],
};

function onceRegrouped(expression: Expression): Expression[] {
  return everyPart(expression).flatMap((part) => {
    const changes = part.type === 'binary' ? Object.values(RULES).flatMap((rule) => rule(part)) : [];
    return changes.flatMap((change) =>
      change ? replaceParts(expression, (each) => (each === part ? change : undefined)) : [],
    );
  });
}

function shapeOf(part: Expression): string {
  if (part.type === 'brackets') return shapeOf(part.inner);
  return `${part.type === 'binary' ? part.operator : part.type}(${partsOf(part).map(shapeOf).join()})`;
}

/** Every plausible reading of an expression: itself first, then those with the fewest brackets added. */
export const regroupings = remembered((expression: Expression): Expression[] => {
  const readings = new Map([[shapeOf(expression), expression]]);
  let latest = [expression];
  for (let rules = 0; rules < MOST_RULES && readings.size < MOST_READINGS; rules++) {
    latest = latest.flatMap(onceRegrouped).filter((reading) => {
      const shape = shapeOf(reading);
      return !readings.has(shape) && readings.size < MOST_READINGS && readings.set(shape, reading);
    });
  }
  return [...readings.values()];
});
