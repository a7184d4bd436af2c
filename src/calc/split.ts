import { Decimal, ZERO } from './decimal';
import { futureValue, growth, paidIn, simpleInterest, type Account } from './growth';

export interface Split {
  years: Decimal;
  paidIn: Decimal;
  /** What was paid in, plus simple interest on it. The rest of the balance is interest on interest. */
  simpleAmount: Decimal;
  balance: Decimal;
}

/** The balance and its parts at even intervals over the term: whole years apart where the term allows. */
export function splitOverTime(account: Account, mostIntervals = 40): Split[] {
  const stride = strideFor(account.years, mostIntervals);
  const strideGrowth = growth({ ...account, years: stride });
  const splitAt = (years: Decimal, balance: Decimal): Split => {
    const soFar = { ...account, years };
    const paid = paidIn(soFar);
    return { years, paidIn: paid, simpleAmount: paid.plus(simpleInterest(soFar)), balance };
  };

  const splits: Split[] = [];
  let balance = account.principal;
  for (let years = ZERO; years.lt(account.years); years = years.plus(stride)) {
    splits.push(splitAt(years, balance));
    balance = futureValue({ ...account, principal: balance }, strideGrowth);
  }
  return [...splits, splitAt(account.years, futureValue(account))];
}

function strideFor(years: Decimal, mostIntervals: number): Decimal {
  if (years.gte(4)) return years.div(mostIntervals).ceil();
  return years.gte(1) ? new Decimal(0.25) : years.div(4);
}
