import type { ComponentChildren, JSX } from 'preact';
import { roundTo, type Decimal } from '../../calc/decimal';
import { formatNumber } from '../../text/format';
import { UNTRANSLATED } from '../display/untranslated';

/** A line of arithmetic that follows its picture. */
export function LiveSum({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <p class="drawn-maths live-sum" {...UNTRANSLATED}>
      {children}
    </p>
  );
}

/** With an ellipsis where digits are dropped. */
export function shortened(value: Decimal, places = 6): string {
  const rounded = roundTo(value, places);
  return formatNumber(rounded) + (rounded.eq(value) ? '' : '…');
}

export function Power({
  base,
  exponent,
  lit,
}: {
  base: Decimal;
  exponent: number;
  lit?: 'base' | 'exponent';
}): JSX.Element {
  return (
    <span>
      <span class={lit === 'base' ? 'lit' : undefined}>{shortened(base)}</span>
      <span class="visually-hidden"> to the power </span>
      <sup class={lit === 'exponent' ? 'lit' : undefined}>{exponent}</sup>
    </span>
  );
}
