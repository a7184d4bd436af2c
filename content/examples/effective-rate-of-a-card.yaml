title: What a card really costs
story: >-
  A credit card has an APR of {rate}, compounded {n}. By how much does an unpaid balance grow in a year?
topic: rates
difficulty: intermediate
method: effective-rate
givens:
  rate: 24
  n: 365
