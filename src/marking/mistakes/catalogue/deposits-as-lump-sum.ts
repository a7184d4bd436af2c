import { times } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Every deposit grown for the whole term',
  verdict: 'wrong',
  feedback: ({ term }) => `You grew every deposit for the full ${term}. Later deposits have less time to grow.`,
  tell: 'The interest is about twice what it should be.',
  lesson: 'saving/#regular-deposits',
  slips: [{ step: 'depositFactor', line: times('periods', 'growthFactor') }],
} satisfies MistakeFile;
