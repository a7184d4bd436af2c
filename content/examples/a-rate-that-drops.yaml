title: A rate that drops
story: >-
  You put {principal} in an account that pays {rate} a year, compounded {n}. After {after1} the rate becomes {after1-rate}. What is the balance after {term} in all?
topic: growth
difficulty: intermediate
givens: { principal: 5000, rate: 5, n: 12, years: 3, after1: 1, after1-rate: 3 }
