import {
  fieldOf,
  fieldsOf,
  FOREVER,
  GIVEN_NAMES,
  givenNamed,
  isGivenName,
  parameterOf,
  withChanges,
  type FieldName,
} from '../../problem/givens/givens';
import { SECOND } from '../../problem/givens/second';
import { kindNamed } from '../../problem/kinds/all-kinds';
import { canAsk, findingOf, unknownsOf, type Kind } from '../../problem/kinds/kind';
import { withDefaults } from '../../problem/link/defaults';
import { scenarioTextsIn } from '../../problem/link/read-link';
import { fieldsFor, type ProblemTexts, type ScenarioTexts } from '../../problem/link/typed';
import type { Unknown } from '../../problem/steps/setting';
import type { Texts } from '../../text/query';

// The problem form's state. Its rule is that nothing typed is lost, however the question is changed.

export interface FormScenario extends ScenarioTexts {
  /** What was typed or came in the link, whether or not it is on show. */
  typed: Texts;
}

export interface FormState {
  unknown: Unknown;
  first: FormScenario;
  second?: FormScenario;
  /** The second scenario as it was when comparing stopped. */
  setAside?: FormScenario;
  places?: string;
  /** Nothing is filled in for the user, since it would become a given of their own problem. */
  hasNoSamples?: boolean;
  /** The settings that nobody has chosen. */
  assumed: string[];
}

export type Side = 'first' | 'second';

const isOption = (name: string): boolean => isGivenName(name) && givenNamed(name).isOption === true;

/** These have defaults, or are opened with a text of their own. */
const needsNoSample = (field: FieldName): boolean => /^(n|per|timing|after.*)$/.test(field);

const SAMPLES: Texts = Object.fromEntries(GIVEN_NAMES.map((name) => [name, givenNamed(name).sample]));

function textsOf(field: FieldName, from: Texts): Texts | undefined {
  const name = parameterOf(field, from);
  return from[name] === undefined ? undefined : { [name]: from[name] };
}

/** Drops the givens that the question no longer takes, and fills those that it now does. */
function fitted(
  scenario: FormScenario,
  { unknown, hasNoSamples }: Pick<FormState, 'unknown' | 'hasNoSamples'>,
  found: Texts = {},
): FormScenario {
  const fields = fieldsFor(scenario.kind, unknown, scenario.texts);
  const shown = [...fields, ...(findingOf({ kind: scenario.kind, unknown }).optional ?? [])];
  const isKept = (name: string): boolean => isOption(name) || (isGivenName(name) && shown.includes(fieldOf(name)));
  let texts: Texts = Object.fromEntries(Object.entries(scenario.texts).filter(([name]) => isKept(name)));
  const samples = withChanges(SAMPLES, scenario.kind.samples);
  // Someone's own payment would not go with a sample term.
  const sampleOf = (field: FieldName): Texts | undefined =>
    field === 'term' && scenario.kind.isRepaid && scenario.typed.payment ? undefined : textsOf(field, samples);
  const fillFor = (field: FieldName): Texts | undefined =>
    (hasNoSamples ? undefined : (textsOf(field, found) ?? sampleOf(field))) ?? { [parameterOf(field, {})]: '' };
  const takesApy = scenario.kind.takes.includes('apy') && unknown !== 'ear';
  const typedFor = (field: FieldName): Texts | undefined =>
    textsOf(field, scenario.typed) ?? (field === 'rate' && takesApy ? textsOf('apy', scenario.typed) : undefined);
  for (const field of fields.filter((each) => !needsNoSample(each) && !textsOf(each, texts)))
    texts = { ...texts, ...(typedFor(field) ?? fillFor(field)) };
  return { ...scenario, texts };
}

/** What a problem rests on besides its figures. `repayment` is a loan's being paid off in instalments. */
const SETTINGS = ['n', 'per', 'timing', 'principal', 'part', 'solve', 'repayment'];

export function confirmed(form: FormState, ...settings: string[]): FormState {
  return { ...form, assumed: form.assumed.filter((setting) => !settings.includes(setting)) };
}

export function formFromLink({ unknown, first, second, places }: ProblemTexts, link: Texts): FormState {
  const typed = scenarioTextsIn(link);
  // A link's missing given is asked for, and never filled from a sample.
  const opened = (scenario: ScenarioTexts, own: Texts): FormScenario => {
    const blanks = fieldsFor(scenario.kind, unknown, scenario.texts).filter(
      (field) => !needsNoSample(field) && !textsOf(field, scenario.texts),
    );
    const texts = { ...Object.fromEntries(blanks.map((field) => [parameterOf(field, {}), ''])), ...scenario.texts };
    return fitted({ ...scenario, texts, typed: own }, { unknown });
  };
  return {
    unknown,
    places,
    assumed: SETTINGS.filter((setting) => !link[setting] && !(setting === 'solve' && link.skill)),
    first: opened(first, typed),
    second: second && opened(second, withChanges(typed, scenarioTextsIn(link, SECOND))),
  };
}

function changing(form: FormState, side: Side, change: (scenario: FormScenario) => FormScenario): FormState {
  const scenario = form[side];
  return scenario ? { ...form, [side]: change(scenario) } : form;
}

function typeIn(form: FormState, side: Side, changes: Texts): FormState {
  return changing(confirmed(form, ...Object.keys(changes)), side, (scenario) => {
    const [texts, typed] = [withChanges(scenario.texts, changes), withChanges(scenario.typed, changes)];
    // Where either of two figures will do, typing one takes away a sample of the other.
    const { either = [] } = findingOf({ kind: scenario.kind, unknown: form.unknown });
    const isOneTyped = either.some((field) => fieldsOf(changes).includes(field));
    const samples = isOneTyped ? either.filter((field) => !textsOf(field, typed)) : [];
    const dropped = Object.fromEntries(samples.map((field) => [parameterOf(field, texts), undefined]));
    // Saving from nothing is the usual case.
    const startsEmpty = changes.deposit && texts.principal === '' && typed.principal === undefined;
    return { ...scenario, typed, texts: withChanges(texts, { ...dropped, ...(startsEmpty && { principal: '0' }) }) };
  });
}

/**
 * A change made in the form. In an address `n` and `per` follow each other, but a control changes only what it names,
 * so whichever is on show is held where it is.
 */
export function edit(form: FormState, side: Side, changes: Texts): FormState {
  const { kind, texts } = form[side] ?? form.first;
  const { n, per } = withDefaults(texts);
  const fields = fieldsFor(kind, form.unknown, texts);
  const held: Texts = {};
  if (fields.includes('per') && fields.includes('n') && (changes.n ?? changes.per) !== undefined)
    Object.assign(held, n && { n }, per && { per });
  // The story asked for so much "a month".
  if (changes.deposit && !fields.includes('per') && !form.hasNoSamples)
    Object.assign(held, { n, per: texts.per ?? '12' });
  const holding = changing(form, side, (scenario) => ({ ...scenario, texts: { ...scenario.texts, ...held } }));
  return typeIn(holding, side, changes);
}

/** Shows the fields in `opening`, each with what was last typed in it if anything was, and hides those in `closing`. */
export function setOption(form: FormState, side: Side, opening: Texts, closing: readonly string[] = []): FormState {
  return changing(form, side, (scenario) => {
    const opened = Object.keys(opening)
      .filter(isGivenName)
      .map(
        (name) =>
          (opening[name] === FOREVER || name === 'timing' ? undefined : textsOf(fieldOf(name), scenario.typed)) ?? {
            [name]: form.hasNoSamples && /^[-\d]/.test(opening[name] ?? '') && name !== 'start' ? '' : opening[name],
          },
      );
    const texts = withChanges(
      scenario.texts,
      Object.assign(Object.fromEntries(closing.map((name) => [name, undefined])), ...opened),
    );
    return fitted({ ...scenario, texts }, form);
  });
}

export function compare(form: FormState, isComparing: boolean): FormState {
  if (!isComparing) return { ...form, second: undefined, setAside: form.second };
  // An extra payment is best set against the same loan without it.
  const noExtra = (texts: Texts): Texts => withChanges(texts, form.unknown === 'saved' ? {} : { extra: undefined });
  const copy = { ...form.first, texts: noExtra(form.first.texts), typed: noExtra(form.first.typed) };
  const second = form.second ?? form.setAside ?? copy;
  return { ...form, second: fitted(canAsk(second.kind, form.unknown) ? second : form.first, form) };
}

/** Where a loan can be stated either way, it goes by its term unless a payment was typed. */
function paymentOrTermAsTyped({ texts, typed }: FormScenario): Texts {
  if (!typed.payment) return { payment: undefined };
  return { payment: typed.payment, ...(!textsOf('term', typed) && { [parameterOf('term', texts)]: undefined }) };
}

/** Each answer just found becomes a given, so that it is still the same problem. It never replaces what was typed. */
export function chooseUnknown(form: FormState, unknown: Unknown, found: Partial<Record<Side, Texts>> = {}): FormState {
  const refit = (scenario: FormScenario, side: Side): FormScenario => {
    const { deposit, amount } = (form.hasNoSamples ? undefined : found[side]) ?? {};
    const deposits = deposit === undefined ? {} : { deposit: scenario.typed.deposit ?? deposit };
    const kind = canAsk(scenario.kind, unknown) ? scenario.kind : form.first.kind;
    // A goal that the principal reaches by itself would leave no deposit to find.
    const isReached = unknown === 'deposit' && Number(scenario.texts.deposit ?? 0) === 0;
    const carried = { ...found[side], amount: isReached ? undefined : amount };
    const startsEmpty = isReached && form.unknown !== 'deposit' && scenario.typed.principal === undefined;
    const texts = withChanges(scenario.texts, {
      ...deposits,
      ...(startsEmpty && { principal: '0' }),
      ...(findingOf({ kind, unknown }).either && paymentOrTermAsTyped(scenario)),
      // With an APY still there, asking for the rate would only convert it.
      ...(unknown === 'rate' && form.unknown !== 'rate' && !form.hasNoSamples && { apy: undefined }),
    });
    return fitted({ ...scenario, kind, texts }, { ...form, unknown }, carried);
  };
  const next = {
    ...form,
    unknown,
    first: refit(form.first, 'first'),
    second: form.second && refit(form.second, 'second'),
  };
  if (unknown === 'difference') return compare(next, true);
  return form.unknown === 'difference' && next.second ? compare(next, false) : next;
}

export function chooseKind(form: FormState, side: Side, kind: Kind): FormState {
  const unknown =
    side === 'first' && !(canAsk(kind, form.unknown) && isLike(kind, form.first.kind))
      ? unknownsOf(kind)[0]
      : form.unknown;
  const next = changing(form, side, (scenario) => {
    if (form.second) return { ...scenario, kind };
    // Simple and compound interest are best compared on the same figures.
    if (isLike(kind, scenario.kind) && !kind.isRepaid) return { ...scenario, kind };
    // Sample figures give way to ones that suit the new kind.
    const isOwn = (name: string): boolean =>
      name === 'n' || !isOption(name) ? scenario.typed[name] !== undefined : true;
    const own = Object.fromEntries(Object.entries(scenario.texts).filter(([name]) => isOwn(name)));
    return { ...scenario, kind, texts: withChanges({ n: form.hasNoSamples ? scenario.texts.n : kind.samples.n }, own) };
  });
  return chooseUnknown(next, unknown);
}

/** Changes the kind, the unknown and givens at once, as the user might have one by one. */
export function switchTo(form: FormState, { kind, solve, part2, ...givens }: Texts): FormState {
  const named = kindNamed(kind);
  const ofKind = named ? chooseKind(form, 'first', named) : form;
  const asking = canAsk(ofKind.first.kind, solve) ? chooseUnknown(ofKind, solve) : ofKind;
  return typeIn(typeIn(asking, 'first', givens), 'second', part2 ? { part: part2 } : {});
}

function isLike(one: Kind, other: Kind): boolean {
  return one.isRepaid === other.isRepaid && one.losesValue === other.losesValue;
}
