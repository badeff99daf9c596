# Each result beside last year's. The change is taken between the figures as printed, so that each row adds up.
title: Results Compared With Last Year's
axes:
  update: {last: Last year, this: This year, change: Change}
lines:
  - id: revenue_requirement
    label: "Net zonal revenue requirement"
    format: dollars
    by: update
    formula:
      last: last_year.revenue_requirement
      this: rate.revenue_requirement
      change: round(rate.revenue_requirement, 0) - round(last_year.revenue_requirement, 0)
  - id: gross_revenue_requirement
    label: "Gross revenue requirement"
    format: dollars
    by: update
    formula:
      last: last_year.gross_revenue_requirement
      this: rate.gross_revenue_requirement
      change: round(rate.gross_revenue_requirement, 0) - round(last_year.gross_revenue_requirement, 0)
  - id: revenue_credits
    label: "Revenue credits"
    format: dollars
    by: update
    formula:
      last: last_year.revenue_credits
      this: rate.revenue_credits
      change: round(rate.revenue_credits, 0) - round(last_year.revenue_credits, 0)
  - id: rate_base
    label: "Rate base"
    format: dollars
    by: update
    formula:
      last: last_year.rate_base
      this: rate.rate_base
      change: round(rate.rate_base, 0) - round(last_year.rate_base, 0)
  - id: rate_of_return
    label: "Rate of return"
    format: percent 2
    by: update
    formula:
      last: last_year.rate_of_return
      this: rate.rate_of_return
      change: round(rate.rate_of_return, 4) - round(last_year.rate_of_return, 4)
  - id: return
    label: "Return"
    format: dollars
    by: update
    formula:
      last: last_year.return
      this: rate.return
      change: round(rate.return, 0) - round(last_year.return, 0)
  - id: income_taxes
    label: "Income taxes"
    format: dollars
    by: update
    formula:
      last: last_year.income_taxes
      this: rate.income_taxes
      change: round(rate.income_taxes, 0) - round(last_year.income_taxes, 0)
  - id: operating_expenses
    label: "Operation and maintenance expense"
    format: dollars
    by: update
    formula:
      last: last_year.operating_expenses
      this: rate.operating_expenses
      change: round(rate.operating_expenses, 0) - round(last_year.operating_expenses, 0)
  - id: divisor
    label: "Divisor (MW)"
    format: number 1
    by: update
    formula:
      last: last_year.divisor
      this: rate.divisor
      change: round(rate.divisor, 1) - round(last_year.divisor, 1)
  - id: annual_rate
    label: "Annual rate ($ per MW-year)"
    format: dollars 2
    by: update
    formula:
      last: last_year.annual_rate
      this: rate.annual_rate
      change: round(rate.annual_rate, 2) - round(last_year.annual_rate, 2)
