import { expect, test } from 'vitest';
import { scheduleByYear } from '../calc/schedule';
import { parseQuery } from '../address/query';
import { requireGivens } from '../notation/givens';
import { solveScenario } from '../working/scenario';
import { scheduleCsv } from './csv';
import { spreadsheetFormula } from './spreadsheet';

const solve = (unknown, query) => solveScenario(unknown, requireGivens(parseQuery(query)));

test.each([
  ['amount', 'principal=5000&rate=4&n=12&years=3', '=FV(4%/12,12*3,0,-5000)'],
  ['amount', 'principal=500&deposit=200&timing=start&rate=6&n=12&months=10', '=FV(6%/12,10,-200,-500,1)'],
  ['amount', 'principal=100&rate=5&n=continuous&days=90', '=FV(EXP(5%/12)-1,12*90/365,0,-100)'],
  ['principal', 'amount=1000&rate=5&n=4&years=2', '=-PV(5%/4,4*2,0,1000)'],
  ['deposit', 'amount=50000&principal=0&rate=6&n=12&years=18', '=-PMT(6%/12,12*18,0,50000)'],
  ['years', 'principal=1000&amount=1210&rate=10&n=1', '=NPER(10%/1,0,-1000,1210)/1'],
  ['rate', 'principal=7500&amount=10000&n=1&years=4', '=RRI(4,7500,10000)*1'],
  ['rate', 'principal=0&deposit=100&amount=210&n=1&years=2', '=RATE(2,-100,0,210,0,0.1)*1'],
])('the %s for %s is %s', (unknown, query, formula) => expect(spreadsheetFormula(solve(unknown, query))).toBe(formula));

test('a schedule’s CSV holds bare numbers', () => {
  const { account } = solve('amount', 'principal=1000&rate=-10&n=1&years=2');
  expect(scheduleCsv(scheduleByYear(account, 'formula'), 'Year')).toBe(
    'Year,Opening balance,Deposits,Interest,Closing balance\r\n1,1000.00,0.00,-100.00,900.00\r\n2,900.00,0.00,-90.00,810.00\r\n',
  );
});
