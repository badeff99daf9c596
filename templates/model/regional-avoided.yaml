# Attachment J, VII. Name this worksheet "avoided".
# See docs/methods/regional-allocation.md.
label: Schedule RA-3
title: Deferred and Displaced Upgrades
format: dollars 2
keys_down: [year]

lines:
  - id: starts
    label: First month avoided
    by: deferral
    input: Expansion plan
    format: date
  - id: months
    label: Months of deferral, or of service life
    by: deferral
    input: Expansion plan
    format: number
  - id: valued_on
    label: Valued on
    by: deferral
    input: Expansion plan
    format: date
  - id: discount_rate
    label: Discount rate
    by: deferral
    input: Owner's cost of capital
    format: percent
  - id: present_value
    label: Present value of the avoided requirements
    formula: round(sum(year_value over year), 2)
    total: sum
  - id: original_cost
    label: Cost of the upgrade avoided
    by: deferral
    formula: sum(avoided_upgrade * upgrades.cost over upgrade)
  - id: resource_mw
    label: Capacity of the Designated Resource it was to serve, or 0 (MW)
    by: deferral
    input: Designation
    format: number
  - id: replacement_cost
    label: Cost of the upgrade that takes its place
    by: deferral
    formula: sum(replaced_by * upgrades.cost over upgrade)
  - id: cap
    label: Cap
    formula: >-
      min(original_cost, replacement_cost, if(resource_mw > 0, resource_mw * regional.safe_harbor_per_mw,
      original_cost))
  - id: avoided
    label: Base Plan Avoided Revenue Requirement
    formula: min(present_value, cap)
    total: sum
    bold: yes
  - id: carrying_charge
    label: Annual requirement on that much of the upgrade that takes its place
    by: deferral
    formula: avoided * sum(replaced_by * upgrades.annual_requirement / upgrades.cost over upgrade)
    total: sum
  # VII.A puts on the Base Plan only what is avoided, so no year may cost more than it would have.
  - id: annual_limit
    label: Highest annual requirement avoided, reduced in proportion to the cap
    formula: >-
      max(requirement * (months_avoided > 0) over year) * if(present_value > avoided, avoided / present_value, 1)
    total: sum
  - id: above_limit
    label: Left with those who fund the upgrade
    formula: max(0, carrying_charge - annual_limit)
    total: sum
  - id: annual_requirement
    label: Its part of the annual Base Plan requirement
    formula: sum(annual_part over upgrade)
    total: sum

  - heading: By Year
  - id: year_begins
    label: First day
    by: [year, deferral]
    input: Calendar
    format: date
  - id: requirement
    label: Annual requirement of the upgrade avoided
    by: [year, deferral]
    input: Owner's formula rate
  - id: months_before
    label: Months from the first month avoided to January
    formula: (year(year_begins) - year(starts)) * 12 + 1 - month(starts)
    format: number
  - id: months_avoided
    label: Months avoided
    formula: max(0, min(months, months_before + 12) - max(0, months_before))
    format: number
  - id: years_away
    label: Years from the valuation to January 1
    formula: >-
      year(year_begins) - year(valued_on) - (valued_on - date(year(valued_on), 1, 1)) / (date(year(valued_on),
      12, 31) - date(year(valued_on), 1, 0))
    format: number 4
  - id: year_value
    label: Mean of its values from January 1 and December 31, for the months avoided
    formula: >-
      requirement * (1 / (1 + discount_rate) ^ years_away + 1 / (1 + discount_rate) ^ (years_away + 1)) / 2 *
      months_avoided / 12

  - heading: Particulars
  - id: avoided_upgrade
    label: Upgrade avoided
    by: [deferral, upgrade]
    input: Expansion plan
    choice: yes
    format: number
  - id: replaced_by
    label: Upgrade that takes its place
    by: [deferral, upgrade]
    input: Expansion plan
    choice: yes
    format: number
  - id: annual_part
    label: Annual Base Plan requirement
    by: [deferral, upgrade]
    formula: >-
      split(upgrades.base_plan_requirement * (upgrades.avoided_cost > 0), replaced_by * (carrying_charge -
      above_limit) over deferral)

checks:
  - label: The years listed cover the whole period
    check: sum(months_avoided over year) = months
    hint: Add a row for each year of the deferral or service life.
  - label: Each year is listed once, in order
    check: year_begins > previous(year_begins over year, 0)
  - label: Each names an upgrade of the kind Deferred or Displaced
    check: sum(avoided_upgrade * (1 - upgrades.is_built) over upgrade) = 1
  - label: Each Deferred or Displaced upgrade is named once
    check: sum(avoided_upgrade over deferral) = 1 - upgrades.is_built
  - label: An Economic, Requested or Interconnection upgrade takes its place
    check: >-
      sum(replaced_by * (upgrades.upgrade_kind[*/Economic] + upgrades.upgrade_kind[*/Requested] +
      upgrades.upgrade_kind[*/Interconnection]) over upgrade) = 1
  - label: No annual charge is above the requirement avoided
    check: annual_requirement <= annual_limit
    within: 0.02
    warn: yes
    hint: If the filing has its own copy of regional-upgrades, give it the standard model's line above_avoided.
