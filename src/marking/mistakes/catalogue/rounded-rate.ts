import { roundTo, roundDownTo } from '../../../calc/decimal';
import type { MistakeFile } from '../mistake';
import { roundingSlips } from '../rounding-slips';

export default {
  name: 'Rate rounded too early',
  verdict: 'close',
  feedback: ({ period, wrong }) =>
    `You shortened the rate per ${period} to ${wrong}, and every period repeats that small error. Keep all its digits until the end.`,
  tell: 'Key r/n into the calculation. Do not copy it down first.',
  lesson: 'rounding/#rounding-too-early',
  slips: [roundTo, roundDownTo].flatMap((shorten) => roundingSlips('periodicRate', [3, 4, 5, 6, 7], shorten)),
} satisfies MistakeFile;
