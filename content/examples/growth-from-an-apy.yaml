title: Growth from an APY
story: >-
  An account has an APY of {apy}. What does {principal} grow to in {term}?
topic: rates
difficulty: starter
givens: { principal: 6000, apy: 4.5, months: 30 }
