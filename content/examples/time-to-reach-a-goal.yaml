title: How long to the goal?
story: >-
  You have {principal} earning {rate} a year, compounded {n}. When does it reach {amount}?
topic: goals
difficulty: advanced
method: find-time
givens:
  principal: 5000
  amount: 8000
  rate: 6
  n: 12
