- id: formula
  front: What is the compound interest formula?
  back: $$A = P(1 + r/n)^{nt}$$
- id: principal
  front: What is $$P$$?
  back: The principal, which is the sum at the start.
- id: rate
  front: What is $$r$$?
  back: The annual rate as a decimal. Divide the percentage by 100.
- id: frequency
  front: What is $$n$$?
  back: The number of times interest is added in a year. For monthly, it is 12.
- id: time
  front: What is $$t$$?
  back: The term in years, even if the question gives it in months.
- id: period-factor
  front: What does $$1 + r/n$$ do?
  back: It is one period’s growth. The 1 keeps the balance, and $$r/n$$ adds the interest.
- id: periods
  front: What does $$nt$$ count?
  back: All the periods in the term, which is how many times the balance is multiplied.
- id: interest
  front: How do you find the interest alone?
  back: Take the principal from the amount, $$A - P$$.
- id: ear
  front: How do you find the effective annual rate?
  back: Take 1 from a year’s growth, $$(1 + r/n)^n - 1$$.
- id: apr-apy
  front: In the US, which includes compounding, APR or APY?
  back: APY. An APR includes many fees, but no compounding.
- id: present-value
  front: How do you find a present value?
  back: Divide the future sum by the growth factor, $$(1 + r/n)^{nt}$$.
- id: doubling
  front: About how many years does money take to double?
  back: 72 divided by the rate in percent.
- id: rounding
  front: When should you round?
  back: Once, at the very end.
