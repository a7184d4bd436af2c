title: A loan with a fee
story: >-
  You borrow {principal} at {rate} a year and repay it monthly over {term}. The lender keeps back a fee of {fee}. What is the APR?
topic: borrowing
difficulty: advanced
method: apr-with-fee
givens:
  principal: 10000
  rate: 8
  months: 36
  fee: 300
