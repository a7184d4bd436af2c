- id: A
  describes: A short question-and-answer article on monthly compounding, the effective annual rate and present value.
  misleads:
    - says: It lists mortgages as compounding.
      correction: A mortgage paid on time charges interest on the balance each month, but never on unpaid interest.
- id: B
  describes: A step-by-step guide with comparison tables and a section on APR and APY.
  misleads:
    - says: It says that $$t$$ is in whole years.
      correction: Any term works. Eighteen months is $$t = 1.5$$.
    - says: It treats APR and the nominal rate as the same thing.
      correction: In the US, that holds only for a loan with no finance charges besides interest.
    - says: It lists mortgages as compounding.
      correction: As with Source A, interest that is paid on time never joins the balance.
- id: C
  describes: A short essay on monthly compounding and long-term saving.
  misleads:
    - says: It calls the gain from monthly compounding large.
      correction: At 6%, the gain is {gain} of a percentage point a year. Time and rate matter far more.
      figures:
        gain: { of: ear - rate, method: effective-rate, rate: 6, n: 12, as: number, places: 2 }
    - says: It says that twenty years instead of ten almost doubles the result.
      correction: At 6%, the result is {amount}, or {ratio} times as much. That multiple depends on the rate.
      figures:
        amount: { of: amount, principal: 10000, rate: 6, n: 12, years: 20 }
        ratio: { of: amount, principal: 10000, rate: 6, n: 12, years: 20, over: { years: 10 }, places: 2 }
- id: D
  describes: A tutoring page with five solved problems, a FAQ and a glossary.
  misleads:
    - says: In places it prints the formula without raising to the power.
      correction: In $$A = P(1 + r/n)^{nt}$$, the $$nt$$ is an exponent, not a multiplier.
    - says: It describes $$A$$ as the amount after $$n$$ years.
      correction: It means $$t$$ years. The letter $$n$$ counts the periods in one year.
