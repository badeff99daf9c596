# Corrections to earlier years, with refund interest under 18 C.F.R. § 35.19a. See docs/methods/interest.md.
title: Prior-Period Corrections
format: dollars
keys_down: [correction, interest_month]
interest_months:
  from: first_day
  through: last_day
  hold_after: rates_known_on

lines:
  - id: rate_year
    label: Rate year in which the corrections are reflected
    input: This filing
    format: year
  - id: adjustment
    label: Corrections
    formula: sum(amount)
    bold: yes
  - id: interest
    label: Interest on the corrections
    formula: sum(correction_interest)
    bold: yes
  - id: with_interest
    label: Corrections with interest
    formula: adjustment + interest
    bold: yes

  - heading: Corrections
  - id: amount
    line: (a)
    label: Amount
    by: correction
    input: Company records
    total: sum
  - id: began
    label: Bears interest after
    by: correction
    input: Company records
    format: date
  - id: correction_interest
    label: Interest
    formula: sum(accrued over interest_month)
    total: sum
  - note: An overcharge is negative and is refunded. An undercharge is positive and is collected.

  - heading: Interest Rates
  - id: first_day
    line: 5
    label: First day of interest
    formula: if(count(began) = 0, last_day, min(began) + 1)
    format: date
  - id: last_day
    label: Last day of interest
    formula: date(rate_year, 12, 31)
    format: date
  - id: monthly_factors
    label: Interest is by four-decimal monthly factors (1) or by the day (0)
    input: Setting
    default: 0
    format: number
  - id: hold_last_rate
    label: The rate at filing is held for later quarters (1) or not (0)
    input: Setting
    default: 1
    format: number
  - id: rates_known_on
    label: The last rate used is that in effect on
    formula: if(hold_last_rate, min(dates.filed, last_day), last_day)
    format: date

  - heading: Interest Rates by Month
  - id: month_start
    line: (d)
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
  - id: monthly_rate
    label: Rate for the month
    formula: if(monthly_factors, round(ferc_rate * days / 365, 4), ferc_rate * days / 365)
    format: number 8
  - id: opens_quarter
    label: Opens a quarter (1) or not (0)
    by: interest_month
    input: Calendar
    format: number

  - heading: Interest by Month, Compounded Quarterly
  - id: principal
    line: 10
    label: Balance that bears interest
    by: [correction, interest_month]
    formula: >-
      if(opens_quarter, previous(balance over interest_month, amount),
      previous(principal over interest_month, amount))
    format: dollars 2
  - id: accrued
    label: Interest
    by: [correction, interest_month]
    formula: principal * monthly_rate * max(0, min(days, month_start + days - 1 - began)) / days
    format: dollars 2
  - id: balance
    label: Balance with interest at the end of the month
    by: [correction, interest_month]
    formula: previous(balance over interest_month, amount) + accrued
    format: dollars 2

checks:
  - label: Each correction began before the end of the rate year
    check: began < last_day
  - label: Each setting is 0 or 1
    check: and(or(monthly_factors = 0, monthly_factors = 1), or(hold_last_rate = 0, hold_last_rate = 1)) = 1
  - label: The interest rates listed start with the first day of interest
    check: min(month_start) = date(year(first_day), month(first_day), 1)
  - label: The interest rates listed end with the rate year
    check: max(month_start) = date(rate_year, 12, 1)
