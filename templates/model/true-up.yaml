# What a year's zonal rate collected above or below cost, with interest. See docs/methods/interest.md.
title: Zonal True-Up
format: dollars
keys_down: interest_month
interest_months:
  from: first_day
  through: last_day

lines:
  - id: year
    label: True-up year
    input: Protocols
    format: year

  - heading: Revenue Requirement
  - id: projected_requirement
    label: Projected requirement, before the upgrade credit and true-ups
    input: Annual update for the true-up year
  - id: actual_requirement
    label: Actual requirement, before the upgrade credit and true-ups
    input: Formula rate with actual costs
  - id: cost_adjustment
    label: Revenue requirement adjustment
    formula: actual_requirement - projected_requirement

  - heading: Base Plan Upgrade Credit
  - id: projected_credit
    label: Projected credit, before its own true-up
    input: Annual update for the true-up year
  - id: actual_credit
    label: Actual credit
    input: Formula rate with actual costs
  - id: credit_adjustment
    label: Credit adjustment
    formula: projected_credit - actual_credit

  - heading: Volume
  - id: projected_load
    label: Projected load (kW)
    input: Annual update for the true-up year
    format: number
  - id: actual_load
    label: Actual load, averaged over the months in force (kW)
    input: Average of the monthly peaks
    format: number
  - id: billed_rate
    label: Rate billed ($ per kW-year)
    input: Annual update for the true-up year
    format: dollars 4
  - id: volume_adjustment
    label: Volume adjustment
    formula: (projected_load - actual_load) * billed_rate

  - heading: True-Up
  - id: net_adjustment
    label: Net adjustment for a full year
    formula: cost_adjustment + credit_adjustment + volume_adjustment
  - id: months_in_force
    label: Months for which the rate was in force
    input: Tariff
    default: 12
    format: number
  - id: adjustment
    label: True-up adjustment
    formula: net_adjustment * months_in_force / 12
    bold: yes

  - heading: Interest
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
    line: 19
    label: Average monthly rate
    formula: average(monthly_rate)
    format: number 8
  - id: months_of_interest
    label: Months of interest
    input: Protocols
    default: 24
    format: number
  - id: interest
    label: Interest on the true-up adjustment
    formula: adjustment * average_rate * months_of_interest
    bold: yes
  - id: with_interest
    label: True-up adjustment with interest
    formula: adjustment + interest
    bold: yes
  - id: rate_year
    label: Rate year in which it is collected or refunded
    formula: year + 2
    format: year
  - note: An over-recovery is negative and is refunded. An under-recovery is positive and is collected.

checks:
  - label: The rate was in force for some or all of the year
    check: and(months_in_force > 0, months_in_force <= 12) = 1
  - label: Each choice of monthly rate is 0 or 1
    check: and(or(by_days = 0, by_days = 1), or(round_monthly_rate = 0, round_monthly_rate = 1)) = 1
  - label: The interest rates listed start with the true-up year
    check: min(month_start) = first_day
