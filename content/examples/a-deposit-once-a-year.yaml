title: A deposit once a year
story: >-
  You pay in {deposit} at the {timing} of every {period} for {term}. The account pays {rate} a year, compounded {n}. What do you end up with?
topic: saving
difficulty: advanced
givens: { deposit: 1200, per: 1, timing: end, rate: 6, n: 12, years: 10 }
