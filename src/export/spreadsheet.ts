import { ZERO, type Decimal } from '../calc/decimal';
import { periodicRateOf, periodsPerYear } from '../calc/growth';
import { termUnitOf, UNITS_PER_YEAR } from '../notation/givens';
import type { Scenario } from '../working/scenario';

const plain = (value: Decimal = ZERO): string => value.toFixed();
/** Spreadsheets count money paid in as negative. */
const paid = (value: Decimal = ZERO): string => (value.isZero() ? '0' : `-${plain(value)}`);

/** The formula that gives a scenario's answer in Excel, Google Sheets or LibreOffice Calc. A rate comes as a fraction. */
export function spreadsheetFormula({ unknown, working, account }: Scenario): string {
  const { givens } = working.plan;
  const n = periodsPerYear(account.n);
  const isContinuous = account.n === 'continuous';
  const unit = termUnitOf(givens);

  const rate = isContinuous ? `EXP(${plain(givens.rate)}%/12)-1` : `${plain(givens.rate)}%/${n}`;
  const inUnits =
    unit === 'years' ? `${n}*${plain(givens.years)}` : `${n}*${plain(givens[unit])}/${UNITS_PER_YEAR[unit]}`;
  const periods = n === UNITS_PER_YEAR[unit] ? plain(givens[unit]) : inUnits;
  const [deposit, principal, amount] = [paid(givens.deposit), paid(givens.principal), plain(givens.amount)];
  const timing = account.timing === 'start' ? '1' : '0';
  const ifAtStart = timing === '1' ? ',1' : '';

  switch (unknown) {
    case 'amount':
      return `=FV(${rate},${periods},${deposit},${principal}${ifAtStart})`;
    case 'principal':
      return `=-PV(${rate},${periods},${deposit},${amount}${ifAtStart})`;
    case 'deposit':
      return `=-PMT(${rate},${periods},${principal},${amount}${ifAtStart})`;
    case 'years':
      return `=NPER(${rate},${deposit},${principal},${amount}${ifAtStart})/${n}`;
    case 'rate': {
      // RATE searches from 10% a period unless given a guess, and often fails to get from there to a daily rate.
      const guess = plain(periodicRateOf(account.rate, account.n).toSignificantDigits(2));
      const periodic =
        deposit === '0'
          ? `RRI(${periods},${plain(givens.principal)},${amount})`
          : `RATE(${periods},${deposit},${principal},${amount},${timing},${guess})`;
      return isContinuous ? `=LN(1+${periodic})*12` : `=${periodic}*${n}`;
    }
  }
}
