title: Two savings offers
story: >-
  Offer A pays {rate} compounded {n}. Offer B pays {rate2} compounded {n2}. Which earns more?
topic: rates
difficulty: intermediate
method: compare-offers
givens:
  rate: 5.1
  n: 1
  rate2: 5
  n2: 365
