import { wholePeriodsToReach } from '../../calc/growth';
import type { Mistake } from '../mistake';

export default {
  id: 'whole-periods',
  name: 'Rounded up to a whole period',
  verdict: 'close',
  feedback:
    'A statement would first show it after {period} {wrong}. This question asks for the exact time, so keep the fraction.',
  tell: 'Your years come to a whole number of periods.',
  lesson: 'rate-and-time/#finding-the-time',
  slips: [{ step: 'periods', methods: ['find-time'], value: wholePeriodsToReach }],
} satisfies Mistake;
