title: A term in months
story: >-
  A bank offers {rate} a year, compounded {n}, if you leave {principal} with it for {term}. What do you get back?
topic: growth
difficulty: intermediate
givens:
  principal: 8000
  rate: 4.5
  n: 4
  months: 18
