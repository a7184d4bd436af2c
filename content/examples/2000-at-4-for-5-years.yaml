title: A certificate of deposit
story: >-
  You lock {principal} in a certificate of deposit for {term}. It pays {rate} a year, compounded {n}. What does the bank hand back?
topic: growth
difficulty: starter
givens:
  principal: 2000
  rate: 4
  n: 12
  years: 5
printed:
  source: D
  figures:
    periodicRate: '0.0033333'
    periods: '60'
    periodFactor: '1.0033333'
    growthFactor: '1.21643'
    amount: '2432.86'
