title: A short loan at simple interest
story: >-
  You borrow {principal} from a relative for {term}, at simple interest of {rate} a year. How much do you pay back?
topic: growth
difficulty: starter
givens: { kind: simple, principal: 1200, rate: 5, months: 18 }
