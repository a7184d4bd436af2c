title: Savings after inflation
story: >-
  You leave {principal} for {term} at {rate} a year, compounded {n}, while prices rise {inflation} a year. What will the balance buy, in today’s money?
topic: saving
difficulty: intermediate
givens:
  principal: 10000
  rate: 4
  n: 12
  years: 20
  inflation: 3
asks: realAmount
