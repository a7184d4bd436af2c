import { SKILLS } from '../../course/practice/all-skills';
import { surveySkills } from '../../course/practice/draw';
import { GENERAL } from '../../marking/diagnosis/cause';
import { CATALOGUE } from '../../marking/mistakes/catalogue';
import { href, lessonHref } from '../../text/links';
import { toQuery } from '../../text/query';

export interface SlipPractice {
  id: string;
  name: string;
  tell: string;
  lesson: string;
  problems: string;
}

export const SKILLS_CATCHING = surveySkills(SKILLS);

/** Where to read about each slip, and where to meet problems on which it would show. */
export function slipPractice(): SlipPractice[] {
  const catalogued = CATALOGUE.map((mistake) => {
    const isDrawn = SKILLS_CATCHING[mistake.id]?.length;
    const elsewhere = mistake.sample ? `/check/${toQuery(mistake.sample)}` : '/practice/review/';
    return { ...mistake, path: isDrawn ? `/practice/review/${toQuery({ slip: mistake.id })}` : elsewhere };
  });
  // A miscopy or a slip in the arithmetic shows on any problem.
  const general = Object.values(GENERAL).map((mistake) => ({ ...mistake, path: '/practice/review/' }));
  return [...catalogued, ...general].map(({ id, name, tell, lesson, path }) => ({
    id,
    name,
    tell,
    lesson: lessonHref(lesson),
    problems: href(path),
  }));
}
