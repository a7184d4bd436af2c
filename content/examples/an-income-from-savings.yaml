title: An income from savings
story: >-
  You retire with {principal}, which earns {rate} a year, compounded {n}. How much can you draw at the {timing} of each {period}, if it is to last {term}?
topic: saving
difficulty: advanced
givens: { kind: payout, principal: 250000, rate: 4, n: 12, timing: end, years: 25 }
