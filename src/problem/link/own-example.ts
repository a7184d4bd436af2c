import { roundTo, ZERO } from '../../calc/decimal';
import { LIMITS } from '../../calc/limits';
import type { Texts } from '../../text/query';
import { CHANGES, FOREVER, isForever, isGivenName, type Givens } from '../givens/givens';
import { termOf } from '../givens/term';
import { findingOf, type Problem, type Scenario } from '../kinds/kind';
import type { Unknown } from '../steps/setting';
import type { Example } from './example';
import { linkTo, problemInLink } from './read-link';
import { readProblem, SECOND, withSuffix } from './read-problem';

// Any problem as a worked example, told in a teacher's words or in plain ones of the site's.

export const OWN_EXAMPLE = 'your-own';
export const MOST_WORDS_CHARACTERS = 600;

function scenarioStory({ kind, givens }: Scenario, unknown?: Unknown): string {
  return kind.story(givens, unknown).filter(Boolean).join(' ');
}

/** A story with a `{name}` for each given. */
function plainStory(problem: Problem): string {
  const first = scenarioStory(problem, problem.unknown);
  if (!problem.second) return `${first} ${findingOf(problem).question}`;
  const second = scenarioStory(problem.second).replaceAll('}', `${SECOND}}`);
  return `First: ${first} Second: ${second} ${findingOf(problem).question}`;
}

/** Undefined if the address is not a whole problem. */
export function ownExample(link: Texts, words = ''): Example | undefined {
  const linked = problemInLink(link);
  const reading = readProblem(linked.unknown === 'difference' ? linked : { ...linked, second: undefined });
  if (!reading.problem || linked.faults.length > 0) return undefined;
  const given = Object.entries({ ...linkTo(reading), solve: linked.unknown }).filter(([, text]) => text !== undefined);
  const isOwnWording = words.trim() !== '';
  return {
    slug: OWN_EXAMPLE,
    title: 'Your own example',
    story: isOwnWording ? words.slice(0, MOST_WORDS_CHARACTERS) : plainStory(reading.problem),
    isOwnWording,
    givens: Object.fromEntries(given),
    extras: [],
    leave: 0,
  };
}

function textsOf(givens: Givens): Texts {
  const texts = Object.fromEntries(
    Object.entries(givens).flatMap(([name, value]) =>
      value === undefined || !isGivenName(name)
        ? []
        : [[name, typeof value === 'object' ? roundTo(value, LIMITS.givenPlaces).toFixed() : String(value)]],
    ),
  );
  // A change after 14 months has no exact decimal in years.
  const times = CHANGES.flatMap((name) => {
    const { months, days } = termOf(givens[name] ?? ZERO);
    return months || days ? [[name, `${months ?? days} ${months ? 'months' : 'days'}`]] : [];
  });
  return {
    ...texts,
    ...Object.fromEntries(times),
    ...(givens.isDownPercent && { down: `${texts.down}%` }),
    ...(isForever(givens) && { years: FOREVER }),
  };
}

/** The address of a problem that came from a skill or an example. */
export function addressOf({ kind, unknown, givens, second, places }: Problem): Texts {
  return {
    kind: kind.id,
    solve: unknown === 'variables' ? 'amount' : unknown,
    ...textsOf(givens),
    ...(second && { kind2: second.kind.id, ...withSuffix(textsOf(second.givens), SECOND) }),
    places: places?.toString(),
  };
}
