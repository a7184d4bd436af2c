title: A car losing value
story: >-
  A car costs {principal}. It loses {rate} of its value a year, taken {n} from what is left. What is it worth after {term}?
topic: growth
difficulty: starter
givens: { kind: depreciation, principal: 18000, rate: 15, n: 1, years: 4 }
