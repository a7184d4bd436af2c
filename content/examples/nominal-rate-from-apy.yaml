title: The rate behind an APY
story: >-
  An account advertises an APY of {apy} and compounds {n}. What nominal rate goes in the formula?
topic: rates
difficulty: advanced
method: nominal-rate
givens:
  apy: 5
  n: 12
