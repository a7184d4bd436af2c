import type { JSX } from 'preact';
import { unseededRandom } from '../../course/practice/draw';
import type { PublishedWork, Skill } from '../../course/practice/skill';
import { TOPICS } from '../../course/practice/topics';
import { opensAlike, readSheetSettings, skillSlugsIn } from '../../course/practice/worksheet';
import { asksForYearly } from '../../course/practice/yearly';
import { Disclosure } from '../display/Disclosure';
import { CompoundingField } from '../fields/CompoundingField';
import { TextField } from '../fields/Field';
import type { ProblemSet } from './use-problem-set';

interface Props {
  /** Every skill, in the course's order. */
  skills: Skill[];
  published: PublishedWork;
  set: ProblemSet;
}

/** A skill with only one story opens alike whatever is drawn. */
const MOST_SHUFFLES = 5;

/** Which skills a list draws problems from, and how many. */
export function DrawFields({ skills, published, set: { texts, errors, change: onChange } }: Props): JSX.Element {
  function shuffle(): void {
    const seeds = Array.from({ length: MOST_SHUFFLES }, () => String(unseededRandom(1000, 999_999)));
    const varied = seeds.find((seed) => {
      const { settings } = readSheetSettings({ ...texts, seed, swap: undefined }, skills);
      return !settings || !opensAlike(settings, published);
    });
    onChange({ seed: varied ?? seeds[0], swap: undefined });
  }
  const chosen = skillSlugsIn(texts).filter((slug) => skills.some((skill) => skill.slug === slug));
  const toggle = (slug: string): void =>
    onChange({
      skills: (chosen.includes(slug) ? chosen.filter((each) => each !== slug) : [...chosen, slug]).join(','),
    });
  const control = (name: string) => ({
    id: `sheet-${name}`,
    name,
    text: texts[name] ?? '',
    error: errors[name],
    onInput: (text: string) => onChange({ [name]: text }),
  });
  const isYearly = asksForYearly(texts);
  const unchanged = skills.filter(({ slug, canBeYearly }) => isYearly && chosen.includes(slug) && !canBeYearly);
  const skillChoices = (
    <>
      <div class="skill-groups">
        {Object.entries(TOPICS).map(([topic, heading]) => (
          <fieldset class="checks" aria-describedby="sheet-skills-message">
            <legend>{heading}</legend>
            {skills
              .filter((skill) => skill.topic === topic)
              .map(({ slug, title }) => (
                <label>
                  <input type="checkbox" checked={chosen.includes(slug)} onChange={() => toggle(slug)} /> {title}
                </label>
              ))}
          </fieldset>
        ))}
      </div>
      <p id="sheet-skills-message" class="field-message field-error">
        {errors.skills}
      </p>
    </>
  );
  return (
    <>
      <div class="sections">
        <Disclosure
          summary={`Draw from skills${chosen.length > 0 ? ` (${chosen.length} chosen)` : ''}`}
          opens={errors.skills !== undefined}
          isKept
        >
          {() => skillChoices}
        </Disclosure>
      </div>
      <div hidden={!texts.skills}>
        <div class="fields draw-fields">
          <TextField {...control('count')} label="How many to draw" inputMode="numeric" />
          <CompoundingField
            isYearly={isYearly}
            note={
              unchanged.length > 0
                ? `This does not change: ${unchanged.map(({ title }) => title).join(', ')}.`
                : undefined
            }
            onChange={(compounding) => onChange({ compounding })}
          />
          <button type="button" class="button" onClick={shuffle}>
            Shuffle
          </button>
        </div>
        <Disclosure summary="Draw a set that you used before" opens={errors.seed !== undefined} isKept>
          {() => (
            <TextField
              {...control('seed')}
              label="Problem set"
              inputMode="text"
              note="The same word or number always draws the same problems."
            />
          )}
        </Disclosure>
      </div>
    </>
  );
}
