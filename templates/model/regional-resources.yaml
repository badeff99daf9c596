# Attachment J, III.B and III.C. Name this worksheet "resources".
# See docs/methods/regional-allocation.md.
label: Schedule RA-2
title: Designated Resources
format: dollars

lines:
  - heading: Commitment
  - id: commitment_years
    label: Commitment (years)
    by: resource
    input: Designation
    format: number 1
  - id: meets_commitment
    label: Long enough (1) or not (0)
    formula: commitment_years >= regional.commitment_years
    format: number
  - id: commitment_waiver
    label: Share of cost for which the condition is waived
    by: resource
    input: Board's decision
    format: percent 0

  - heading: Capacity
  - id: planned_mw
    label: Planned net dependable capacity (MW)
    by: resource
    input: Designation
    format: number
  - id: requested_mw
    label: Requested capacity (MW)
    by: resource
    input: Designation
    format: number
  - id: capacity_mw
    label: The lesser (MW)
    formula: min(planned_mw, requested_mw)
    format: number
  - id: existing_mw
    label: Accredited capacity of existing resources (MW)
    by: resource
    input: Designation
    format: number
  - id: peak_mw
    label: Projected peak responsibility (MW)
    by: resource
    input: Designation
    format: number
  - id: capacity_ratio
    label: Resources as a share of peak
    formula: (existing_mw + capacity_mw) / peak_mw
    format: percent 1
  - id: meets_capacity
    label: Within the limit (1) or not (0)
    formula: capacity_ratio <= regional.capacity_limit
    format: number
  - id: capacity_waiver
    label: Share of cost for which the condition is waived
    by: resource
    input: Board's decision
    format: percent 0

  - heading: Safe Harbor
  - id: cost
    label: Cost of its upgrades above the threshold
    by: resource
    formula: sum(upgrades.for_resource * upgrades.resource_cost over upgrade)
    total: sum
  - id: safe_harbor_limit
    label: Safe Harbor Cost Limit
    formula: capacity_mw * regional.safe_harbor_per_mw
  - id: limit_waiver
    label: Cost above the limit that is waived
    by: resource
    input: Board's decision

  - heading: Result
  - id: eligible_share
    label: Share that the first two conditions admit
    formula: min(max(meets_commitment, commitment_waiver), max(meets_capacity, capacity_waiver))
    format: percent 0
  - id: base_plan_cost
    label: Base Plan cost
    formula: round(min(cost * eligible_share, safe_harbor_limit + limit_waiver), 2)
    total: sum
    bold: yes
  - id: assigned_cost
    label: Directly assigned
    formula: cost - base_plan_cost
    total: sum
    bold: yes
  - id: unwaived_cost
    label: Base Plan cost without waivers
    formula: round(meets_commitment * meets_capacity * min(cost, safe_harbor_limit), 2)
    total: sum
  - id: treatment
    label: Reason, as numbered with the upgrades
    formula: >-
      if(base_plan_cost > unwaived_cost, 4, if(max(meets_commitment, commitment_waiver) = 0, 6,
      if(max(meets_capacity, capacity_waiver) = 0, 7, if(assigned_cost > 0, 5, 3))))
    format: number
  - id: designated_by
    label: Customer
    by: [resource, customer]
    input: Designation
    choice: yes
    format: percent 0

checks:
  - label: Each resource has a customer
    check: sum(designated_by over customer) = 1
  - label: No capacity or waiver is negative
    check: min(planned_mw, requested_mw, existing_mw, commitment_waiver, capacity_waiver, limit_waiver) >= 0
  - label: No waiver is for more than the whole
    check: max(commitment_waiver, capacity_waiver) <= 1
