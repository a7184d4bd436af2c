title: The rate from two balances
story: >-
  A bond costs {principal} and pays back {amount} after {term}. What annual rate is that, compounded {n}?
topic: goals
difficulty: advanced
method: find-rate
givens:
  principal: 4000
  amount: 5000
  n: 12
  years: 5
