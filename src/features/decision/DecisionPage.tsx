import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { NoAnswer } from '../../calc/limits';
import { isGivenName } from '../../problem/givens/givens';
import { withSuffix } from '../../problem/givens/second';
import { NONE } from '../../problem/link/read-link';
import { linkFault, type Texts } from '../../text/query';
import { Verdict } from '../../ui/comparison/Verdict';
import { Local } from '../../ui/currency/Local';
import { Disclosure } from '../../ui/display/Disclosure';
import { Guard, safely } from '../../ui/display/Guard';
import { Notices } from '../../ui/display/Notices';
import { Output } from '../../ui/display/Output';
import { Announcement, waitingFor } from '../../ui/display/Results';
import { Share } from '../../ui/share/Share';
import { useAddressOf } from '../../ui/state/use-address';
import { useLinkedTexts } from '../../ui/state/use-linked-texts';
import { Story } from '../../ui/story/Story';
import type { DecisionEntry } from './catalogue';
import type { Decided, Decision, Side } from './decision';
import { addressOf, openedAt, setsIn } from './decision-address';
import { overpayOrSave } from './overpay-or-save';
import { whatACardCosts } from './what-a-card-costs';
import { whatAFeeTakes } from './what-a-fee-takes';
import { whichAccount } from './which-account';

const BY_SLUG: Record<DecisionEntry['slug'], Decision> = {
  'which-account': whichAccount,
  'overpay-or-save': overpayOrSave,
  'what-a-card-costs': whatACardCosts,
  'what-a-fee-takes': whatAFeeTakes,
};

function Working({ side: { says, name, figure, working } }: { side: Side }): JSX.Element {
  const summary = (
    <>
      <Local>{says}</Local>{' '}
      <Output name={name}>
        <Local>{figure}</Local>
      </Output>
      : the working
    </>
  );
  return (
    <Disclosure summary={summary}>
      {() => {
        const worked = safely(working);
        return worked instanceof NoAnswer ? <p class="aside">{worked.message}</p> : worked;
      }}
    </Disclosure>
  );
}

/** Notices for a link's givens that the decision has no place for. */
function unusedIn(texts: Texts, address: Texts, { start }: Decision): string[] {
  const isUnused = (name: string): boolean =>
    isGivenName(name.replace(/2$|-savings$|-fee$/, '')) &&
    (address[name] ?? NONE) === NONE &&
    texts[name] !== start[name];
  return Object.keys(texts)
    .filter(isUnused)
    .map((name) => linkFault(name, texts[name], 'It does not apply here, and is left out.'));
}

export function DecisionPage({ slug, title }: Pick<DecisionEntry, 'slug' | 'title'>): JSX.Element {
  const decision = BY_SLUG[slug];
  const { texts, change, isEdited, faultsIn } = useLinkedTexts(decision.start, (link) => openedAt(decision, link));
  const sets = useMemo(() => setsIn(decision, texts), [texts]);
  const errors: Record<string, string> = Object.assign({}, ...sets.map((set) => withSuffix(set.errors, set.suffix)));
  const isReadable = Object.keys(errors).length === 0;
  const address = addressOf(decision, sets);
  useAddressOf(address, isEdited);

  const outcome = useMemo(
    () =>
      isReadable
        ? safely(() => decision.decide(sets[0].usable, sets[1]?.usable ?? {}))
        : new NoAnswer(waitingFor({ errors })),
    [sets],
  );
  const refusal = outcome instanceof NoAnswer ? outcome.message : undefined;
  // The last result stays while a field is retyped, but never one from before a link arrived, or for other figures.
  const last = useRef<Decided>();
  if (!(outcome instanceof NoAnswer)) last.current = outcome;
  else if (!isEdited || isReadable) last.current = undefined;
  const decided = last.current;
  const picture = useMemo(() => decided && safely(decided.picture), [decided]);

  return (
    <>
      <div class="tools example-tools">
        <Share title={title} path={`/examples/${slug}/`} texts={address} />
      </div>
      <Notices notices={[...faultsIn(errors), ...(isEdited ? [] : unusedIn(texts, address, decision))]} />
      <Story
        id="decision"
        wording={{ story: decision.story(texts) }}
        reading={{ sets }}
        menus={decision.menus?.(sets, change)}
        onChange={change}
        unlettered
      />
      {isReadable && refusal ? <Verdict verdict={refusal} /> : <Verdict {...decided} isStale={!isReadable} />}
      <Announcement text={[...Object.values(errors), refusal ?? decided?.verdict].join(' ')} />
      <div data-stale={refusal && ''}>
        <div class="decision-picture">
          <Guard>{!(picture instanceof NoAnswer) && picture}</Guard>
        </div>
        <div class="sections">
          {decided?.sides.map((side) => (
            <Working key={side.name} side={side} />
          ))}
        </div>
      </div>
    </>
  );
}
