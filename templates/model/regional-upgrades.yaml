# Attachment J, II to VII: who bears each upgrade's cost, and why. Name this worksheet "upgrades".
# See docs/methods/regional-allocation.md.
label: Schedule RA-1
title: Treatment of Each Upgrade
format: dollars
keys_down: [upgrade, reason]
axes:
  kind: [Reliability, Resource, Economic, Requested, Interconnection, Direct, Deferred, Displaced]
  reason:
    small: Base Plan Upgrade at or below the cost threshold, kept in its zone (J III.A)
    shared: Base Plan Upgrade above the cost threshold, shared by the region and the zones (J III.A)
    qualified: Base Plan Upgrade for a Designated Resource that meets all three conditions (J III.B)
    waived: For a Designated Resource, and Base Plan in whole or part by waiver (J III.C)
    over_limit: Base Plan up to the Safe Harbor Cost Limit, with the excess directly assigned (J III.B)
    short_commitment: Directly assigned, as the commitment to the resource is too short (J III.B)
    excess_capacity: Directly assigned, as the customer's resources exceed the capacity limit (J III.B)
    economic: Economic Upgrade, borne by its sponsors (J IV)
    requested: Requested Upgrade, shared by the requests that load it (J V, Z V)
    interconnection: Generation interconnection upgrade, borne by its customer (J VI)
    direct: Direct Assignment Facility, charged in full to its customer (J II)
    deferred: Deferred by another upgrade, whose avoided requirement is allocated in its place (J VII.B)
    displaced: Displaced by another upgrade, whose avoided requirement is allocated in its place (J VII.C)

lines:
  - heading: Upgrades
  - id: cost
    line: (a)
    label: Cost
    by: upgrade
    input: Expansion plan
    total: sum
  - id: annual_requirement
    label: Annual revenue requirement
    by: upgrade
    input: Owner's formula rate
    format: dollars 2
    total: sum
  - id: needed
    label: Earliest date required
    by: upgrade
    input: Expansion plan
    format: date
  - id: is_small
    label: At or below the threshold (1) or not (0)
    formula: cost <= regional.small_upgrade_cost
    format: number
  - id: is_built
    label: Built in this plan (1) or not (0)
    formula: 1 - upgrade_kind[*/Deferred] - upgrade_kind[*/Displaced]
    format: number
  - id: treatment
    label: Reason
    formula: >-
      if(or(upgrade_kind[*/Reliability], upgrade_kind[*/Resource]), if(is_small, 1,
      if(upgrade_kind[*/Reliability], 2, sum(for_resource * resources.treatment over resource))),
      sum(upgrade_kind * kind_reason over kind))
    format: number

  - heading: Who Bears the Cost
  - id: resource_cost
    label: Tested with a Designated Resource
    formula: cost * upgrade_kind[*/Resource] * (1 - is_small)
    total: sum
  - id: planned_cost
    label: Base Plan in its own right
    formula: >-
      cost * (upgrade_kind[*/Reliability] + upgrade_kind[*/Resource] * is_small) + sum(resource_part over
      resource)
    total: sum
  - id: avoided_cost
    label: Base Plan for what it avoids
    formula: sum(avoided.replaced_by * avoided.avoided over deferral)
    total: sum
  - id: base_plan_cost
    label: Base Plan cost
    formula: planned_cost + avoided_cost
    total: sum
  - id: assigned_cost
    label: Assigned to customers or sponsors
    formula: cost * is_built - base_plan_cost
    total: sum

  - heading: Who Bears the Annual Requirement
  - id: base_plan_requirement
    label: Base Plan
    formula: round(annual_requirement * base_plan_cost / cost - above_avoided, 2)
    format: dollars 2
    total: sum
  - id: assigned_requirement
    label: Assigned to customers or sponsors
    formula: round(annual_requirement, 2) * is_built - base_plan_requirement
    format: dollars 2
    total: sum

  - heading: Reasons
  - id: reason_number
    label: Number
    by: reason
    formula: previous(reason_number, 0) + 1
    format: number
  - id: upgrade_count
    label: Upgrades
    by: reason
    formula: sum(treatment = reason_number over upgrade)
    format: number
    total: sum

  - heading: Particulars
  - id: upgrade_kind
    line: 1
    label: Kind
    by: [upgrade, kind]
    input: Expansion plan
    choice: yes
    format: number
  - id: kind_reason
    label: Reason that the kind alone decides
    by: kind
    formula: {Economic: 8, Requested: 9, Interconnection: 10, Direct: 11, Deferred: 12, Displaced: 13, otherwise: 0}
    format: number
  - id: located_in
    label: Zone
    by: [upgrade, zone]
    input: Expansion plan
    choice: yes
    format: percent 0
  - id: owned_by
    label: Owner
    by: [upgrade, owner]
    input: Expansion plan
    choice: yes
    format: percent 0
  - id: for_resource
    label: Designated Resource
    by: [upgrade, resource]
    input: Expansion plan
    choice: yes
    format: number
  - id: sponsor
    label: Sponsor or customer
    by: [upgrade, customer]
    input: Service agreement
    choice: yes
    format: percent 0
  - id: resource_part
    label: Part of the resource's Base Plan cost
    by: [upgrade, resource]
    formula: split(resources.base_plan_cost, for_resource * resource_cost over upgrade)
    format: dollars 2
  # Not read from avoided.above_limit, which a filing's own copy of that model may lack.
  - id: above_avoided
    label: Annual requirement above that of the upgrades avoided
    by: upgrade
    formula: >-
      sum(avoided.replaced_by * max(0, avoided.avoided * annual_requirement / cost - max(avoided.requirement *
      (avoided.months_avoided > 0) over year) * if(avoided.present_value > avoided.avoided, avoided.avoided /
      avoided.present_value, 1)) over deferral)
    format: dollars 2

checks:
  - label: Each upgrade has a cost
    check: cost > 0
  - label: No requirement is negative
    check: annual_requirement >= 0
  - label: Each upgrade is of one kind
    check: sum(upgrade_kind over kind) = 1
  - label: Each upgrade lies in a zone
    check: sum(located_in over zone) = 1
  - label: Each upgrade is wholly owned
    check: sum(owned_by over owner) = 1
  - label: A Resource upgrade, and no other, names its resource
    check: sum(for_resource over resource) = upgrade_kind[*/Resource]
    hint: Under for_resource, name the resource of an upgrade of the kind Resource, and write none for the others.
  - label: An Economic, Interconnection or Direct upgrade, and no other, names who pays
    check: >-
      sum(sponsor over customer) = upgrade_kind[*/Economic] + upgrade_kind[*/Interconnection] +
      upgrade_kind[*/Direct]
    hint: Under sponsor, name the customer that pays for an upgrade of these kinds, and write none for the others.
  - label: No upgrade avoids more than it costs
    check: avoided_cost <= cost
    hint: State each deferral's avoided figure so that together they do not exceed the upgrade's cost.
