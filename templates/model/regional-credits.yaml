# Attachment L, II.C.4, with interest under 18 C.F.R. § 35.19a. Name this worksheet "credits".
# See docs/methods/regional-allocation.md.
label: Schedule RA-8
title: Credits to Those Who Funded Upgrades
format: dollars 2
keys_down: [interest_month, reservation]
interest_months: {from: first_day, through: last_day}

lines:
  - id: first_day
    label: First day of the period
    formula: revenue.first_day
    format: date
  - id: last_day
    label: Last day of the period
    formula: revenue.last_day
    format: date

  - heading: Funders
  - id: opening
    label: Owed at the start, with earlier interest
    by: credit
    input: Credit ledger
    total: sum
  - id: funded_share
    label: Share of the upgrade that it funded
    by: credit
    input: Service agreement
    format: percent
  - id: interest
    label: Interest
    formula: sum(accrued over interest_month)
    total: sum
  - id: credited
    label: Credited
    formula: sum(paid over interest_month)
    total: sum
    bold: yes
  - id: closing
    label: Owed at the end
    formula: opening + interest - credited
    total: sum
    bold: yes
  - id: funded
    label: Upgrade funded
    by: [credit, facility]
    input: Service agreement
    choice: yes
    format: number

  - heading: Revenue Open to Credits
  - id: available
    line: (a)
    label: Point-to-point revenue after paying for new upgrades
    formula: revenue.distributable * revenue.point_to_point
    total: sum
  - id: factor
    label: Funders' response factors
    formula: sum(claim over credit)
    format: percent
  - id: pool
    label: Offered to funders
    # The sum is the revenue received, from lines that every copy of regional-revenue has.
    formula: >-
      min(available, round((revenue.distributable + split(revenue.to_builders, revenue.upgrade_payment)) * factor,
      2))
    total: sum
  - id: deducted
    label: Credited
    formula: sum(taken over credit)
    total: sum

  - heading: Interest Rates
  - id: month_start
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
  - id: opens_quarter
    label: Opens a quarter (1) or not (0)
    by: interest_month
    input: Calendar
    format: number

  - heading: Offers
  - id: response_factor
    line: 9
    label: Response factor
    by: [reservation, facility]
    input: Monthly ATC calculation
    format: percent
  - id: claim
    label: Funder's part of the response factor
    by: [reservation, credit]
    formula: funded_share * sum(funded * max(response_factor, 0) over facility)
    format: percent
  - id: offered
    label: Offered to the funder
    formula: split(pool, claim over credit)

  - heading: Balances by Month
  - id: principal
    label: Balance that bears interest
    by: [interest_month, credit]
    formula: >-
      if(opens_quarter, previous(balance over interest_month, opening), min(previous(principal over
      interest_month, opening), previous(balance over interest_month, opening)))
  - id: accrued
    label: Interest
    by: [interest_month, credit]
    formula: round(principal * ferc_rate * days / 365, 2)
  - id: offered_in_month
    label: Offered
    by: [interest_month, credit]
    formula: sum(if(revenue.billed = month_start, offered, 0) over reservation)
  - id: paid
    label: Credited at the end of the month
    by: [interest_month, credit]
    formula: min(offered_in_month, previous(balance over interest_month, opening) + accrued)
  - id: balance
    label: Owed at the end of the month
    by: [interest_month, credit]
    formula: round(previous(balance over interest_month, opening) + accrued - paid, 2)

  - heading: Credits by Reservation
  - id: taken_earlier
    label: Taken from earlier reservations of the month
    by: [reservation, credit]
    formula: >-
      if(revenue.billed = previous(revenue.billed, 0), previous(taken_earlier + taken over reservation, 0), 0)
  - id: taken
    label: Taken from the reservation
    by: [reservation, credit]
    formula: >-
      round(min(offered, sum(if(month_start = revenue.billed, paid, 0) over interest_month) - taken_earlier),
      2)

checks:
  - label: Each credit is for one upgrade
    check: sum(funded over facility) = 1
  - label: An upgrade's funders hold no more than the whole
    check: sum(funded * funded_share over credit) <= 1
  - label: No balance or share is negative
    check: min(opening, funded_share) >= 0
  - label: No response factor is more than the whole
    check: response_factor <= 1
  - label: Every credit comes out of a reservation's revenue
    check: sum(taken over reservation) = credited
  - label: The interest rates listed are those of the period
    check: and(min(month_start) = first_day, max(month_start + days - 1) = last_day) = 1
    hint: The period must be of whole months.
