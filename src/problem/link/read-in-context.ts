import { settle } from '../../calc/decimal';
import { periodsOfRate, readDuration } from '../../text/book-forms';
import { frequencyName } from '../../text/format';
import type { Texts } from '../../text/query';
import { CHANGES, type FieldName } from '../givens/givens';
import { isMarkedEffective, readGivens, type GivensReading } from '../givens/read-givens';
import { findingOf } from '../kinds/kind';
import { isFalling, isRepaid, perYear, type Unknown } from '../steps/setting';
import type { ScenarioTexts } from './typed';

/** "10 years" of payments, as a count of them. */
function paidAsCount(texts: Texts): string | undefined {
  const duration = readDuration(texts.paid?.trim() ?? '');
  return duration && settle(duration.years.times(perYear(readGivens(texts, ['n', 'per']).usable))).toFixed();
}

/** 25% a day can only be taken daily: in any longer period it would be more than the whole value. */
export function withPeriodOfLoss({ kind }: ScenarioTexts, texts: Texts): Texts {
  const charged = kind.losesValue ? periodsOfRate(texts.rate ?? '') : undefined;
  if (!charged) return texts;
  const { rate, n } = readGivens(texts, ['rate', 'n'], { isLoss: true }).usable;
  return typeof n === 'number' && rate?.gte(100 * n) ? { ...texts, n: String(charged) } : texts;
}

/** A lump sum can only take a debt down, so nobody has to type its minus sign. */
function payOffLumpSums({ usable, plain }: GivensReading): void {
  for (const name of CHANGES.map((change) => `${change}-add` as const)) {
    if (!usable[name]?.gt(0)) continue;
    usable[name] = usable[name].neg();
    Object.assign(plain, { [name]: usable[name].toFixed() });
  }
}

/** Reads a scenario's fields, where what one means, or whether it is likely, depends on the others. */
export function readInContext(
  typed: ScenarioTexts,
  unknown: Unknown,
  texts: Texts,
  fields: FieldName[],
): GivensReading {
  const paid = fields.includes('paid') ? paidAsCount(texts) : undefined;
  const { takesForever } = findingOf({ kind: typed.kind, unknown });
  const reading = readGivens({ ...texts, paid: paid ?? texts.paid }, fields, {
    isLoss: isFalling(typed),
    takesForever,
  });
  const { usable, notes } = reading;
  if (isRepaid(typed)) payOffLumpSums(reading);
  if (paid) notes.paid = `Read as ${paid}.`;

  const charged = periodsOfRate(texts.rate ?? '');
  if (usable.rate && usable.n && charged && charged > 1 && charged !== usable.n)
    notes.rate += ` A rate given that way is usually compounded ${frequencyName(charged)}.`;
  if (usable.per && usable.n && usable.per !== 12 && typed.texts.per === undefined)
    notes.per = 'Follows the compounding, unless you choose.';
  if (usable.per && usable.n && usable.n !== 12 && typed.texts.n === undefined)
    notes.n = 'Follows how often it is paid, unless you choose.';
  const { principal, amount } = usable;
  if (principal && amount?.lt(principal) && !isFalling(typed) && !isRepaid(typed))
    notes.amount ??= `That is below the principal.${typed.fixedFields ? '' : ' If it is the interest, say so under “Add a detail”.'}`;

  const takesApy = typed.kind.takes.includes('apy') && !typed.fixedFields;
  const isApy = usable.rate && isMarkedEffective(texts.rate) && takesApy && unknown !== 'ear' && !usable.part;
  if (!isApy) return reading;
  const { rate: apy, ...others } = usable;
  const { rate: apyText, ...plain } = reading.plain;
  return {
    ...reading,
    usable: { ...others, apy },
    plain: { ...plain, apy: apyText },
    notes: { ...notes, rate: 'Read as an APY.' },
  };
}
