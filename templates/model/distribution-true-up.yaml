# What a year's distribution charge collected above or below cost. Line numbers are those of the
# filed Worksheet A.3. docs/methods/distribution.md lists where it differs from the filed worksheet.
label: Worksheet A.3
title: True-Up of the Wholesale Distribution Service Charge
format: dollars
keys_down: interest_month
interest_months:
  from: first_day
  through: last_day

lines:
  - heading: Revenue Requirement True-Up
    line: 1
  - id: projected_requirement
    line: 2
    label: Projected revenue requirement for the true-up year
    input: Worksheet T Line 46
  - id: actual_requirement
    label: Actual revenue requirement for the true-up year
    input: Worksheet T Line 326
  - id: cost_adjustment
    label: Revenue requirement adjustment
    formula: actual_requirement - projected_requirement

  - heading: Volume True-Up
    line: 6
  - id: projected_demand_kw
    line: 7
    label: Projected billing demand (kW-months)
    input: Table 1 Line 35
    format: number
  - id: actual_demand_kw
    label: Actual billing demand (kW-months)
    input: Billing records
    format: number
  - id: months_of_demand
    line: 8a
    label: Months that the actual demand covers (12 if scaled to a full year)
    input: Billing records
    default: 12
    format: number
  - id: annual_demand_kw
    line: 8b
    label: Actual billing demand for a full year (kW-months)
    formula: actual_demand_kw * 12 / months_of_demand
    format: number
  - id: demand_shortfall_kw
    line: 9
    label: Projected less actual demand (kW-months)
    formula: projected_demand_kw - annual_demand_kw
    format: number
  - id: billed_rate
    line: 11
    label: Monthly rate billed ($ per kW-month)
    input: Table 1 Line 37
    format: dollars 3
  - id: volume_adjustment
    line: 13
    label: Volume adjustment
    formula: demand_shortfall_kw * billed_rate
  - id: net_adjustment
    line: 15
    label: Net true-up adjustment
    formula: cost_adjustment + volume_adjustment
    bold: yes
  - id: months_in_force
    label: Months for which the rate was in force
    input: Tariff
    default: 12
    format: number
  - id: adjustment
    label: Net true-up adjustment for those months
    formula: net_adjustment * months_in_force / 12
    bold: yes

  - heading: Interest
    line: 18
  - id: year
    label: True-up year
    input: Protocols
    format: year
  - id: first_day
    label: Rates are averaged from
    formula: date(year, 1, 1)
    format: date
  - id: last_day
    label: Rates are averaged through
    formula: date(year + 1, 9, 30)
    format: date
  - id: by_days
    label: Monthly rate is by days (1) or by twelfths (0)
    input: Setting
    default: 0
    format: number
  - id: round_monthly_rate
    label: Monthly rate is rounded to four decimals (1) or not (0)
    input: Setting
    default: 1
    format: number

  - heading: Interest Rates by Month
  - id: month_start
    line: (a)
    label: First day
    by: interest_month
    input: Calendar
    format: date
  - id: days
    label: Days
    by: interest_month
    input: Calendar
    format: number
  - id: ferc_rate
    label: Annual rate
    by: interest_month
    input: 18 C.F.R. § 35.19a
    format: percent
  - id: unrounded_rate
    label: Monthly rate, unrounded
    formula: if(by_days, ferc_rate * days / 365, ferc_rate / 12)
    format: number 6
  - id: monthly_rate
    label: Monthly rate used
    formula: if(round_monthly_rate, round(unrounded_rate, 4), unrounded_rate)
    format: number 6

  - id: average_rate
    line: 24
    label: Average monthly rate
    formula: average(monthly_rate)
    format: number 8
  - id: months_of_interest
    label: Months of interest
    input: Protocols
    default: 24
    format: number
  - id: interest
    line: 54
    label: Interest on the net adjustment
    formula: adjustment * average_rate * months_of_interest

  - heading: Amounts Carried to Table 1
  - id: true_up
    line: 56
    label: Prior year true-up adjustment
    formula: adjustment
    bold: yes
  - id: true_up_interest
    label: Interest on prior year true-up adjustment
    formula: interest
    bold: yes
  - note: An over-recovery is negative and is refunded. An under-recovery is positive and is collected.

checks:
  - label: The rate was in force for some or all of the year
    check: and(months_in_force > 0, months_in_force <= 12) = 1
  - label: The actual demand is for a full year, or for the months in force
    check: or(months_of_demand = 12, months_of_demand = months_in_force) = 1
  - label: Demand that is given for a full year is not that of the months in force
    check: >-
      if(months_in_force < months_of_demand, actual_demand_kw, projected_demand_kw) >=
      projected_demand_kw * (12 + months_in_force) / 24
    warn: yes
    hint: >-
      It is nearer to the projection for those months than for the year. Give actual_demand_kw as it was billed,
      and add a row months_of_demand with the number of months in force.
  - label: Each choice of monthly rate is 0 or 1
    check: and(or(by_days = 0, by_days = 1), or(round_monthly_rate = 0, round_monthly_rate = 1)) = 1
  - label: The interest rates listed start with the true-up year
    check: min(month_start) = first_day
