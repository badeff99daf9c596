# Attachment Z, II to V. Name this worksheet "study".
# See docs/methods/regional-allocation.md.
label: Schedule RA-4
title: Aggregate Study and Requested Upgrades
format: number
keys_down: [request, upgrade]

lines:
  - id: season_opens
    label: Open season begins
    input: Notice of open season
    format: date
  - id: season_closes
    label: Open season ends
    formula: date(year(season_opens), month(season_opens) + regional.season_months, day(season_opens) - 1)
    format: date
  - id: earliest_start
    label: Earliest start of service
    formula: >-
      min(date(year(season_closes), month(season_closes) + regional.lead_months, day(season_closes)),
      date(year(season_closes), month(season_closes) + regional.lead_months + 1, 0))
    format: date

  - heading: Requests
  - id: submitted
    line: (a)
    label: Submitted
    by: request
    input: Request queue
    format: date
  - id: starts
    label: Service starts
    by: request
    input: Request queue
    format: date
  - id: ends
    label: Last day of service
    by: request
    input: Request queue
    format: date
  - id: renewal
    label: Renewal under Section 2.2 (1) or not (0)
    by: request
    input: Request queue
  - id: withdrawn
    label: Withdrawn or unsigned (1) or not (0)
    by: request
    input: Request queue
  - id: impact_agreement_days
    label: Days to sign for the impact study
    by: request
    input: Request queue
  - id: facilities_agreement_days
    label: Days to sign for the facilities study
    by: request
    input: Request queue

  - heading: Eligibility
  - id: in_season
    label: Made in the open season
    formula: and(submitted >= season_opens, submitted <= season_closes)
  - id: starts_late_enough
    label: Starts late enough
    formula: starts >= earliest_start
  - id: long_term
    label: Long-term
    formula: ends + 1 >= date(year(starts), month(starts) + regional.long_term_months, day(starts))
  - id: signed
    label: Agreements signed in time
    formula: and(not(withdrawn), max(impact_agreement_days, facilities_agreement_days) <= regional.agreement_days)
  - id: eligible
    label: In the study (1) or not (0)
    formula: and(in_season, starts_late_enough, long_term, signed, not(renewal))
    total: sum
  - id: request_cost
    label: Cost allocated
    formula: sum(allocated_cost over upgrade)
    format: dollars 2
    total: sum

  - heading: Requested Upgrades
  - id: cost
    label: Cost to share
    formula: upgrades.assigned_cost * upgrades.upgrade_kind[*/Requested]
    format: dollars 2
    total: sum
  - id: requirement
    label: Annual requirement to share
    formula: upgrades.assigned_requirement * upgrades.upgrade_kind[*/Requested]
    format: dollars 2
    total: sum
  - id: total_mw
    label: Impact that counts (MW)
    formula: sum(counted_mw over request)
    format: number 3
  - id: amortized_to
    label: Day after the latest service ends
    formula: max(upgrades.needed, max(if(counted_mw > 0, ends + 1, 0) over request))
    format: date
  - id: amortization_months
    label: Amortization period (months)
    formula: >-
      (year(amortized_to) - year(upgrades.needed)) * 12 + month(amortized_to) - month(upgrades.needed) +
      (day(amortized_to) > day(upgrades.needed))

  - heading: Shares
  - id: mw
    line: 4
    label: Flow of the request on the upgrade (MW)
    by: [upgrade, request]
    input: Power flow
    format: number 3
  - id: counted_mw
    label: Positive impact of a request in the study that runs past the date required (MW)
    by: [upgrade, request]
    formula: max(mw, 0) * eligible * (ends > upgrades.needed) * upgrades.upgrade_kind[*/Requested]
    format: number 3
  - id: allocated_cost
    label: Cost allocated
    formula: split(cost * (total_mw > 0), counted_mw over request)
    format: dollars 2
    total: sum
  - id: allocated_requirement
    label: Annual requirement allocated
    formula: split(requirement * (total_mw > 0), counted_mw over request)
    format: dollars 2
    total: sum
  - id: requested_by
    label: Customer
    by: [request, customer]
    input: Request queue
    choice: yes
    format: percent 0

checks:
  - label: Each request has a customer
    check: sum(requested_by over customer) = 1
  - label: Each request ends after it starts
    check: ends >= starts
  - label: Each Requested Upgrade is wholly allocated
    check: sum(allocated_cost over request) = round(cost, 2)
    hint: >-
      No request in the study loads this upgrade after the date that it is required. Correct the requests, or
      change the upgrade's kind.
