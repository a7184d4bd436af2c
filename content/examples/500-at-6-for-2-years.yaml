title: A rainy-day fund
story: >-
  You keep {principal} for emergencies in an account that pays {rate} a year, compounded {n}. No emergency comes for {term}. What is the balance?
topic: growth
difficulty: starter
givens:
  principal: 500
  rate: 6
  n: 12
  years: 2
printed:
  source: D
  figures:
    periodicRate: '0.005'
    periods: '24'
    periodFactor: '1.005'
    growthFactor: '1.12716'
    amount: '563.71'
