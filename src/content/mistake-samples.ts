import { CATALOGUE } from '../mistakes/catalogue';
import { diagnose, spoil, type Diagnosis } from '../mistakes/spoil';
import type { Texts } from '../notation/givens';
import { skillNamed } from '../practice/all-skills';
import { rightAnswer, writeAsAnswer } from '../practice/answer-words';
import { poseProblem } from '../practice/problem';

const SAVER = { principal: '5000', rate: '4', years: '3' };

/** Each mistake is shown on the first of these problems that it can spoil. */
const SAMPLES: { heading: string; skill: string; texts: Texts }[] = [
  { heading: 'Finding an amount', skill: 'future-value', texts: SAVER },
  { heading: 'Finding the interest', skill: 'interest-earned', texts: SAVER },
  { heading: 'Naming the variables', skill: 'identify-variables', texts: { ...SAVER, ask: 'n' } },
  { heading: 'Effective rates', skill: 'effective-rate', texts: { rate: '6' } },
  { heading: 'Present value', skill: 'present-value', texts: { amount: '5000', rate: '4', years: '3' } },
  { heading: 'Finding a rate', skill: 'find-rate', texts: { principal: '4000', amount: '5000', years: '5' } },
  { heading: 'Finding a time', skill: 'find-time', texts: { principal: '4000', amount: '5000', rate: '4' } },
  { heading: 'Regular deposits', skill: 'regular-deposits', texts: { deposit: '100', rate: '5', years: '10' } },
  { heading: 'Loan payments', skill: 'loan-payment', texts: { principal: '10000', rate: '8', years: '3' } },
];

export interface MistakeGroup {
  heading: string;
  prompt: string;
  answer: string;
  entries: (Diagnosis & { landsAt: string })[];
}

/** The whole catalogue, each mistake worked on a sample problem. */
export function mistakeGroups(): MistakeGroup[] {
  const unshown = new Set(CATALOGUE);
  const groups = SAMPLES.flatMap(({ heading, skill, texts }) => {
    const { question } = poseProblem(skillNamed(skill), texts);
    if (question?.kind !== 'number') throw new Error(`The sample for “${heading}” does not pose a numeric problem.`);
    const { working, asked } = question;
    const place = ({ rightStep, mistake }: Diagnosis): number =>
      working.steps.indexOf(rightStep) + (mistake.verdict === 'close' ? 100 : 0);
    const entries = spoil(working.plan, asked)
      .filter(({ mistake }) => unshown.delete(mistake))
      .map((spoiled) => ({ ...diagnose(working, spoiled), landsAt: writeAsAnswer(question, spoiled.value) }))
      .sort((a, b) => place(a) - place(b));
    return entries.length > 0 ? { heading, prompt: question.prompt, answer: rightAnswer(question), entries } : [];
  });
  const [missed] = unshown;
  if (missed)
    throw new Error(`No sample problem shows the mistake “${missed.id}”. Add one to SAMPLES in mistake-samples.ts.`);
  return groups;
}
