title: A prize that pays later
story: >-
  You win {amount}, to be paid in {term}. You could earn {rate} a year, compounded {n}. What is the least you should accept today instead?
topic: goals
difficulty: intermediate
method: present-value
givens:
  amount: 5000
  rate: 4
  n: 12
  years: 5
