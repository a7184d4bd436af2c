import type { MistakeFile } from '../mistake';

export default {
  name: 'A count left with a fraction',
  verdict: 'close',
  feedback: ({ right }) =>
    `That is the exact figure, but the question asks for a whole number. Round it up, to ${right}.`,
  tell: 'Payments and periods come whole.',
  lesson: 'rate-and-time/#finding-the-time',
  slips: [{ step: 'wholeCount', shorten: (exact) => exact }],
} satisfies MistakeFile;
