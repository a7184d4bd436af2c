title: One statement on a credit card
story: >-
  You carry {principal} on a card with an APR of {rate}, compounded {n}. What does it cost you over {term}?
topic: borrowing
difficulty: intermediate
givens:
  principal: 1000
  rate: 24
  n: 365
  days: 30
asks: interest
