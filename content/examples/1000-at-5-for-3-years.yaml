title: Summer earnings
story: >-
  A summer job leaves you with {principal}. A credit union offers {rate} a year, compounded {n}. What will the money be after {term}?
topic: growth
difficulty: starter
givens:
  principal: 1000
  rate: 5
  n: 12
  years: 3
printed:
  source: D
  figures:
    periodicRate: '0.0041667'
    periods: '36'
    periodFactor: '1.0041667'
    growthFactor: '1.16162'
    amount: '1161.62'
