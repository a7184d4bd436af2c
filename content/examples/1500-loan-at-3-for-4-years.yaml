title: A loan with nothing repaid
story: >-
  You borrow {principal} for a laptop at {rate} a year, compounded {n}, and repay nothing until your course ends in {term}. What do you owe then?
topic: borrowing
difficulty: starter
givens:
  principal: 1500
  rate: 3
  n: 12
  years: 4
printed:
  source: D
  figures:
    periodicRate: '0.0025'
    periods: '48'
    periodFactor: '1.0025'
    growthFactor: '1.12699'
    amount: '1690.49'
