title: The deposit that meets a goal
story: >-
  You have {principal} and want {amount} in {term}. At {rate} a year, compounded {n}, how much must you add at the {timing} of each {period}?
topic: saving
difficulty: advanced
method: deposit-needed
givens:
  amount: 15000
  principal: 1000
  timing: end
  rate: 4
  n: 12
  years: 4
