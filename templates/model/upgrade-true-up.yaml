# What each Base Plan Upgrade collected above or below cost, with interest. See docs/methods/interest.md.
title: Base Plan Upgrade True-Up
format: dollars
keys_down: [interest_month, project]
interest_months:
  from: first_day
  through: last_day

lines:
  - id: year
    label: True-up year
    input: Protocols
    format: year
  - id: months_in_force
    label: Months for which the rate was in force
    input: Tariff
    default: 12
    format: number

  - heading: Interest Rate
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
    line: 7
    label: Average monthly rate
    formula: average(monthly_rate)
    format: number 8
  - id: months_of_interest
    label: Months of interest
    input: Protocols
    default: 24
    format: number

  - heading: True-Up by Project
  - id: projected_requirement
    line: (f)
    label: Projected requirement, before true-ups
    by: project
    input: Annual update for the true-up year
    zero_if_absent: Not projected
    total: sum
  - id: actual_requirement
    label: Actual requirement
    by: project
    input: Formula rate with actual costs
    zero_if_absent: Not built
    total: sum
  - id: adjustment
    label: True-up adjustment
    formula: (actual_requirement - projected_requirement) * months_in_force / 12
    total: sum
  - id: interest
    label: Interest
    formula: adjustment * average_rate * months_of_interest
    total: sum
  - id: with_interest
    label: Adjustment with interest
    formula: adjustment + interest
    total: sum
  - note: An over-recovery is negative and is refunded. An under-recovery is positive and is collected. A project that was not projected, or was not built, is trued up against zero.

checks:
  - label: The rate was in force for some or all of the year
    check: and(months_in_force > 0, months_in_force <= 12) = 1
  - label: Each choice of monthly rate is 0 or 1
    check: and(or(by_days = 0, by_days = 1), or(round_monthly_rate = 0, round_monthly_rate = 1)) = 1
  - label: The interest rates listed start with the true-up year
    check: min(month_start) = first_day
