title: The loan you can afford
story: >-
  You can spare {payment} a month for {term}. At {rate} a year, how much can you borrow?
topic: borrowing
difficulty: intermediate
givens: { kind: loan, solve: principal, payment: 300, rate: 7, years: 4 }
