title: A down payment
story: >-
  You want {amount} for a down payment in {term}. An account pays {rate} a year, compounded {n}. How much must go in today?
topic: goals
difficulty: intermediate
method: present-value
givens:
  amount: 20000
  rate: 5
  n: 12
  years: 6
