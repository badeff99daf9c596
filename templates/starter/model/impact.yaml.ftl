[#list results?filter(each -> each.id == "monthly_rate" || each.id == "annual_rate")?reverse as rate]
[#assign months = (rate.id == "monthly_rate")?then(" * 12", "")]
# What each customer pays in a year for the same load, at last year's rate and at this year's.
title: Effect on Customers
format: dollars
keys_down: customer
lines:
  - {id: current_rate, label: "Current rate", formula: last_year.[=rate.id], format: [=rate.format]}
  - {id: new_rate, label: "New rate", formula: rate.[=rate.id], format: [=rate.format]}
  - {id: load, line: (a), label: "Billing load[#if rate.unit != ""] ([=rate.unit])[/#if]", by: customer, input: Billing records, format: number[#if rate.unit == "MW"] 1[/#if], total: sum}
  - {id: current, label: Annual charges at the current rate, by: customer, formula: "round(load * current_rate[=months], 2)", total: sum}
  - {id: proposed, label: Annual charges at the new rate, by: customer, formula: "round(load * new_rate[=months], 2)", total: sum}
  - {id: increase, label: Increase (decrease), by: customer, formula: proposed - current, total: sum}
  - {id: increase_percent, label: Percent change, by: customer, formula: "if(current = 0, 0, increase / current)", format: percent 1, total: same}
[#break]
[/#list]
