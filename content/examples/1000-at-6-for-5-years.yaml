title: A gift left to grow
story: >-
  You are given {principal} and open a savings account with it. The account pays {rate} a year, compounded {n}. What will you have after {term}?
topic: growth
difficulty: starter
givens:
  principal: 1000
  rate: 6
  n: 12
  years: 5
extras: [ear]
printed:
  source: A
  figures:
    periodFactor: '1.005'
    periods: '60'
    amount: '1348.86'
    ear: '6.1678'
