import { futureValue } from '../../calc/growth';
import { requireGivens } from '../../problem/givens/read-givens';
import { accountOf } from '../../problem/steps/setting';
import type { Texts } from '../../text/query';
import { drawGrowingSum, type Level, type Random } from './stories';

/** A growing sum and a round figure that it really does about reach, so that a solved rate or time is realistic. */
export function drawGoal(random: Random, level: Level): Texts {
  const texts = drawGrowingSum(random, level);
  const amount = futureValue(accountOf(requireGivens(texts)))
    .div(10)
    .ceil()
    .times(10);
  return { ...texts, amount: amount.toFixed() };
}
