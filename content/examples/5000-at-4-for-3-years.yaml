title: Saving for a first car
story: >-
  You set aside {principal} towards a car, at {rate} a year compounded {n}. How much is there when you go shopping in {term}?
topic: growth
difficulty: starter
givens:
  principal: 5000
  rate: 4
  n: 12
  years: 3
extras: [simple]
printed:
  source: B
  figures:
    periodicRate: '0.00333333'
    periods: '36'
    periodFactor: '1.00333333'
    growthFactor: '1.127327'
    amount: '5636.64'
    interest: '636.64'
    simpleAmount: '5600.00'
    simpleInterest: '600.00'
