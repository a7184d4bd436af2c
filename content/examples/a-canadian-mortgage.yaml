title: A Canadian mortgage
story: >-
  A mortgage of {principal} runs for {term} at {rate} a year, compounded {n}, and is paid {per}. What is each payment?
topic: borrowing
difficulty: advanced
givens: { kind: loan, principal: 100000, rate: 6, n: 2, per: 12, years: 25 }
