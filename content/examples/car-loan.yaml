title: A car loan
story: >-
  You borrow {principal} for a car at {rate} a year and repay it monthly over {term}. What is each payment?
topic: borrowing
difficulty: intermediate
method: loan-payment
givens:
  principal: 18500
  rate: 7.9
  months: 60
