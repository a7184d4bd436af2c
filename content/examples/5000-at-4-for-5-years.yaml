title: The car can wait
story: >-
  The old car keeps running, so your {principal} stays in the bank for {term}, earning {rate} a year compounded {n}. What does it grow to?
topic: growth
difficulty: starter
givens:
  principal: 5000
  rate: 4
  n: 12
  years: 5
printed:
  source: B
  figures:
    amount: '6099.83'
    interest: '1099.83'
