title: A college fund
story: >-
  A family puts {principal} into a college fund that earns {rate} a year, compounded {n}. College is {term} away. How much will be waiting?
topic: growth
difficulty: starter
givens:
  principal: 10000
  rate: 6
  n: 12
  years: 10
extras: [ear]
printed:
  source: C
  figures:
    periodicRate: '0.005'
    periods: '120'
    amount: '18194'
    ear: '6.17'
