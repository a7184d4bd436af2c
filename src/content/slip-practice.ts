import { href, lessonHref } from '../address/links';
import { toQuery } from '../address/query';
import { GENERAL } from '../diagnosis/cause';
import { CATALOGUE } from '../mistakes/catalogue';
import { SKILLS } from '../practice/all-skills';
import { drawCatching } from '../practice/draw';
import { seededRandom } from '../practice/seeded-random';

export interface SlipPractice {
  id: string;
  name: string;
  tell: string;
  lesson: string;
  problems: string;
}

/** Where to read about each slip, and where to meet problems on which it would show. */
export function slipPractice(): SlipPractice[] {
  const catalogued = CATALOGUE.map((mistake) => {
    const isDrawn = drawCatching(mistake, SKILLS, seededRandom(mistake.id)) !== undefined;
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
