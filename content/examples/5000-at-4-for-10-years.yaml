title: A forgotten account
story: >-
  You find the papers for an account opened {term} ago with {principal}. It has paid {rate} a year, compounded {n}, ever since. What is in it now?
topic: growth
difficulty: starter
givens:
  principal: 5000
  rate: 4
  n: 12
  years: 10
printed:
  source: B
  figures:
    amount: '7454.43'
    interest: '2454.43'
