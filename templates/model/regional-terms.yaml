# Thresholds and percentages of Attachments J, L, S and Z. Name this worksheet "regional".
# See docs/methods/regional-allocation.md.
label: Terms
title: Thresholds, Shares and Periods in the Tariff
format: number

lines:
  - heading: Base Plan Upgrades
  - id: small_upgrade_cost
    label: Cost at or below which an upgrade stays in its zone
    input: Attachment J, III.A
    default: 100000
    format: dollars
  - id: regional_share
    label: Region-wide share
    input: Attachment J, III.A
    default: 33%
    format: percent 0
  - id: zonal_share
    label: Zonal share
    formula: 1 - regional_share
    format: percent 0
  - id: least_benefit
    label: Least benefit for which a zone pays (MW-miles)
    input: Attachment J, III.A
    default: 10

  - heading: Designated Resources
  - id: commitment_years
    label: Least commitment (years)
    input: Attachment J, III.B
    default: 5
  - id: capacity_limit
    label: Most capacity, as a share of peak responsibility
    input: Attachment J, III.B
    default: 125%
    format: percent 0
  - id: safe_harbor_per_mw
    label: Safe Harbor Cost Limit per MW
    input: Attachment J, III.B
    default: 180000
    format: dollars

  - heading: Revenue
  - id: requirement_share
    label: Share of pooled revenue that follows revenue requirements
    input: Attachment L, II.C
    default: 50%
    format: percent 0
  - id: impact_share
    label: Share that follows MW-mile impacts
    formula: 1 - requirement_share
    format: percent 0
  - id: summer_first_month
    label: First month of summer
    input: Attachment S, 3.3
    default: 6
  - id: summer_last_month
    label: Last month of summer
    input: Attachment S, 3.3
    default: 9

  - heading: Aggregate Studies
  - id: season_months
    label: Length of an open season (months)
    input: Attachment Z, II
    default: 4
  - id: lead_months
    label: Least time from its close to the start of service (months)
    input: Attachment Z, II
    default: 4
  - id: long_term_months
    label: Least term of long-term service (months)
    input: Tariff definitions
    default: 12
  - id: agreement_days
    label: Time to sign a study agreement (days)
    input: Attachment Z, II and III
    default: 15

checks:
  - label: Each share is between none and all
    check: and(regional_share >= 0, regional_share <= 1, requirement_share >= 0, requirement_share <= 1) = 1
  - label: No threshold is negative
    check: min(small_upgrade_cost, least_benefit, commitment_years, capacity_limit, safe_harbor_per_mw) >= 0
