title: What a quoted rate really pays
story: >-
  A bank quotes {rate} a year, compounded {n}. By what percentage does a balance really grow in one year?
topic: rates
difficulty: starter
method: effective-rate
givens:
  rate: 6
  n: 12
