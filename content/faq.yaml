- id: the-formula
  question: What is the formula for monthly compound interest?
  answer: >-
    It is $$A = P(1 + r/12)^{12t}$$. Here $$P$$ is the starting sum, $$r$$ is the annual rate as a decimal, $$t$$ is
    the number of years, and $$A$$ is the final balance. The interest alone is $$A - P$$.
  lesson: the-formula/
- id: the-principal
  question: What is the principal?
  answer: The sum you put in, or borrow, at the start. It does not include any interest.
  lesson: interest-on-interest/#one-month-at-a-time
- id: monthly-savings
  question: What does monthly compounding do for my savings?
  answer: >-
    Each month’s interest starts earning the very next month. Over ten years at 6%, $10,000 grows to {monthly}. With
    simple interest it would reach {simple}.
  figures:
    monthly: { of: amount, principal: 10000, rate: 6, n: 12, years: 10 }
    simple: { of: simpleAmount, principal: 10000, rate: 6, n: 12, years: 10 }
  lesson: interest-on-interest/#simple-and-compound
- id: monthly-debts
  question: What does it do to a debt?
  answer: >-
    Interest that you leave unpaid joins the debt and is charged interest too. An untouched $1,000 at 24% becomes {owed}
    in three years. If you pay at least the interest every month, nothing is left to compound.
  figures:
    owed: { of: amount, principal: 1000, rate: 24, n: 12, years: 3 }
  lesson: borrowing/#a-debt-left-alone
- id: other-frequencies
  question: Is daily compounding much better than monthly?
  answer: >-
    Hardly. A rate of 6% really earns {yearly} compounded yearly, {monthly} monthly and {daily} daily. A slightly higher
    rate usually beats more frequent compounding. For a borrower, the same small gaps are a cost.
  figures:
    yearly: { of: ear, method: effective-rate, rate: 6, n: 1, places: 2 }
    monthly: { of: ear, method: effective-rate, rate: 6, n: 12, places: 2 }
    daily: { of: ear, method: effective-rate, rate: 6, n: 365, places: 2 }
  lesson: time-and-frequency/#how-often-interest-is-added
- id: part-years
  question: What if the term is not a whole number of years?
  answer: The formula still works. Divide months by 12, or days by 365, and use the result as $$t$$.
  lesson: the-formula/#counting-the-periods
- id: why-useful
  question: Why is the formula worth knowing?
  answer: >-
    Instinct is poor at compound growth, and nearly always guesses low. The formula lets you plan for a goal, compare
    two offers, see what a debt will cost, and check what you are told.
  lesson: present-value/
- id: book-differs
  question: Why does my answer differ from the book’s?
  answer: >-
    A cent or two is usually a difference in rounding. More than that means that one of you rounded early or made a
    slip, and it may be the book. Put both answers into Check my work, linked at the top of this page.
  lesson: rounding/#when-the-book-disagrees
