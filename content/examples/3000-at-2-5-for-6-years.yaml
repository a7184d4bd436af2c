title: A slow, safe account
story: >-
  A tax refund of {principal} goes into an account that pays just {rate} a year, compounded {n}. What has it become after {term}?
topic: growth
difficulty: starter
givens:
  principal: 3000
  rate: 2.5
  n: 12
  years: 6
printed:
  source: D
  figures:
    periodicRate: '0.0020833'
    periods: '72'
    periodFactor: '1.0020833'
    growthFactor: '1.16496'
    amount: '3494.88'
