# What each customer pays in a year for the same load, at last year's rate and at this year's.
title: Effect on Customers
format: dollars
keys_down: customer
lines:
  - {id: current_rate, label: "Current rate", formula: last_year.annual_rate, format: dollars 2}
  - {id: new_rate, label: "New rate", formula: rate.annual_rate, format: dollars 2}
  - {id: load, line: (a), label: "Billing load (MW)", by: customer, input: Billing records, format: number 1, total: sum}
  - {id: current, label: Annual charges at the current rate, by: customer, formula: "round(load * current_rate, 2)", total: sum}
  - {id: proposed, label: Annual charges at the new rate, by: customer, formula: "round(load * new_rate, 2)", total: sum}
  - {id: increase, label: Increase (decrease), by: customer, formula: proposed - current, total: sum}
  - {id: increase_percent, label: Percent change, by: customer, formula: "if(current = 0, 0, increase / current)", format: percent 1, total: same}
