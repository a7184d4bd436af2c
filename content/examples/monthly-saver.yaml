title: A little every month
story: >-
  You open an account with {principal} and add {deposit} at the {timing} of every {period} for {term}. It pays {rate} a year, compounded {n}. What do you end up with?
topic: saving
difficulty: intermediate
method: regular-deposits
givens:
  principal: 500
  deposit: 100
  timing: end
  rate: 5
  n: 12
  years: 10
