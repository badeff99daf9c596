# Attachment J, III.A and VII.D. Name this worksheet "allocation".
# See docs/methods/regional-allocation.md.
label: Schedule RA-6
title: Allocation of Annual Revenue Requirements
format: dollars 2
keys_down: [upgrade, customer]

lines:
  - heading: Base Plan Requirement of Each Upgrade
  - id: requirement
    line: (a)
    label: Requirement to allocate
    by: upgrade
    formula: >-
      upgrades.base_plan_requirement * (upgrades.avoided_cost = 0) + sum(avoided.avoided_upgrade *
      avoided.annual_requirement over deferral)
    total: sum
  - id: local
    label: Kept in its zone
    formula: requirement * upgrades.is_small
    total: sum
  - id: region_wide
    label: Region-wide
    formula: round((requirement - local) * regional.regional_share, 2)
    total: sum
  - id: zonal
    label: To the zones that benefit
    formula: requirement - local - region_wide
    total: sum
  - id: zones_benefited
    label: Zones that benefit
    formula: sum(counted_benefit > 0 over zone)
    format: number
  - id: is_stated
    label: Shares are stated (1) or not (0)
    formula: sum(stated_share over zone) > 0
    format: number

  - heading: Assigned to Customers and Sponsors
  - id: customer_cost
    label: Cost
    by: customer
    formula: sum(cost_by_customer over upgrade) + sum(study_cost over request)
    total: sum
  - id: customer_requirement
    label: Annual requirement
    by: customer
    formula: sum(requirement_by_customer over upgrade) + sum(study_requirement over request)
    total: sum

  - heading: Zones
  - id: mw_miles
    line: 1
    label: Benefit (MW-miles)
    by: [upgrade, zone]
    input: Attachment S, 4
    format: number 2
  - id: counted_benefit
    label: Benefit at or above the threshold (MW-miles)
    formula: if(mw_miles >= regional.least_benefit, mw_miles, 0)
    format: number 2
  - id: stated_share
    label: Stated share
    by: [upgrade, zone]
    input: This filing
    format: percent
  - id: weight
    label: Weight
    by: [upgrade, zone]
    formula: if(upgrades.is_small, upgrades.located_in, if(is_stated, stated_share, counted_benefit))
    format: number 2
  - id: has_zone
    label: Upgrade has a zone to pay (1) or not (0)
    formula: sum(weight over zone) > 0
    format: number
  - id: to_zone
    label: Zonal requirement
    formula: split((local + zonal) * has_zone, weight over zone)
    total: sum
  - id: zone_requirement
    label: Base Plan Zonal Annual Transmission Revenue Requirement
    formula: sum(to_zone over upgrade)
    total: sum
    bold: yes
  - id: regional_requirement
    label: Base Plan Region-wide Annual Transmission Revenue Requirement
    formula: sum(region_wide)
    bold: yes

  - heading: Owners
  - id: to_owner
    label: Base Plan requirement by owner
    formula: split(upgrades.base_plan_requirement, upgrades.owned_by over owner)
    total: sum
  - id: owner_requirement
    label: Owner's Base Plan requirement
    formula: sum(to_owner over upgrade)
    total: sum
    bold: yes

  - heading: Workings of the Assignments
  - id: payer_share
    label: Share of the sponsor, or of the resource's customer
    by: [upgrade, customer]
    formula: upgrades.sponsor + sum(upgrades.for_resource * resources.designated_by over resource)
    format: percent 0
  - id: cost_by_customer
    label: Cost assigned outside the study
    formula: split(upgrades.assigned_cost - study.cost, payer_share over customer)
  - id: requirement_by_customer
    label: Annual requirement assigned outside the study
    formula: split(upgrades.assigned_requirement - study.requirement, payer_share over customer)
  - id: study_cost
    label: Cost assigned in the study
    formula: split(study.request_cost, study.requested_by over customer)
  - id: study_requirement
    label: Annual requirement assigned in the study
    formula: split(sum(study.allocated_requirement over upgrade), study.requested_by over customer)

checks:
  - label: Each Base Plan Upgrade benefits a zone or has a stated allocation
    check: sum(to_zone over zone) = local + zonal
    hint: >-
      No zone reaches the least benefit, so the tariff gives no allocation. State one, with its reason, under
      "stated_shares" in the "network" part of filing.yaml.
  - label: Shares are stated only where no zone benefits
    check: is_stated * zones_benefited = 0
    hint: The tariff allocates this upgrade by its benefits. Remove it from "stated_shares".
  - label: Stated shares add up to the whole
    check: sum(stated_share over zone) = is_stated
  - label: The owners' Base Plan requirement is all allocated
    check: sum(owner_requirement) = regional_requirement + sum(zone_requirement)
  - label: The assigned requirement is all borne by customers
    check: sum(customer_requirement) = sum(upgrades.assigned_requirement)
