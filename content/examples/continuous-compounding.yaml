title: Compounding without a pause
story: >-
  An account pays {rate} a year, compounded {n}. What does {principal} become in {term}?
topic: growth
difficulty: advanced
givens:
  principal: 10000
  rate: 6
  n: continuous
  years: 10
