title: What is still owed
story: >-
  You borrow {principal} at {rate} a year, and repay it monthly over {term}. How much do you still owe after payment {paid}?
topic: borrowing
difficulty: advanced
givens: { kind: loan, solve: balance, principal: 18500, rate: 7.9, years: 5, paid: 24 }
