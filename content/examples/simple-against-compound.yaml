title: Simple against compound
story: >-
  You can leave {principal} for {term} at {rate} a year, compounded {n}, or at simple interest of {rate2} a year. How far apart do the two end up?
topic: growth
difficulty: intermediate
givens: { solve: difference, principal: 8000, rate: 5, n: 12, years: 10, kind2: simple, rate2: 6 }
