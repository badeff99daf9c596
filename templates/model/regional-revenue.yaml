# Attachment L. Name this worksheet "revenue".
# See docs/methods/regional-allocation.md.
label: Schedule RA-9
title: Distribution of Revenue
format: dollars 2
keys_down: [reservation]
axes:
  service: [Point-to-point, Remote load]

lines:
  - id: first_day
    label: First day of the period
    input: This filing
    format: date
  - id: last_day
    label: Last day of the period
    input: This filing
    format: date

  - heading: Revenue of Each Owner
  - id: from_network
    label: Network service in its zone (II.B)
    formula: sum(network_part over zone)
    total: sum
  - id: from_inside
    label: Point-to-point service inside its zone (II.C.1)
    formula: sum(inside_part over zone)
    total: sum
  - id: from_requirement
    label: Pooled revenue, by revenue requirement (II.C.2)
    formula: split(sum(by_requirement), existing_requirement)
    total: sum
  - id: from_impact
    label: Pooled revenue, by MW-mile impact (II.C.2)
    formula: sum(impact_part over reservation)
    total: sum
  - id: from_base_plan
    label: Base Plan charges (III)
    formula: split(base_plan_revenue, allocation.owner_requirement)
    total: sum
  - id: from_upgrades
    label: Other Network Upgrades (IV.8)
    formula: split(to_builders, upgrade_requirement)
    total: sum
  - id: reactive
    label: Reactive supply (IV.2)
    by: owner
    input: Invoices
    total: sum
  - id: losses
    label: Losses, as Attachment M distributes them (IV.3)
    by: owner
    input: Invoices
    total: sum
  - id: control_area
    label: Control area scheduling (IV.4)
    by: owner
    input: Invoices
    total: sum
  - id: penalized_service
    label: Non-penalty part of penalty charges (IV.5)
    by: owner
    input: Invoices
    total: sum
  - id: studies
    label: Studies (IV.6)
    by: owner
    input: Invoices
    total: sum
  - id: direct_assignment
    label: Direct Assignment Facilities (IV.7)
    by: owner
    input: Invoices
    total: sum
  - id: distribution
    label: Wholesale Distribution Service (IV.9)
    by: owner
    input: Invoices
    total: sum
  - id: owner_revenue
    label: Total
    formula: sum(from_network:distribution)
    total: sum
    bold: yes
  - note: Revenue under Grandfathered Agreements goes straight to the owner and is not shown (II.A).

  - heading: Revenue of Each Zone
  - id: network_revenue
    label: Network service
    by: zone
    input: Invoices
    total: sum
  - id: inside_revenue
    label: Point-to-point service inside the zone
    by: zone
    formula: sum(inside * net over reservation)
    total: sum
  - id: zone_by_requirement
    label: Pooled revenue, by revenue requirement
    formula: sum(in_zone * from_requirement over owner)
    total: sum
  - id: zone_by_impact
    label: Pooled revenue, by MW-mile impact
    formula: sum(in_zone * from_impact over owner)
    total: sum
  - id: zone_revenue
    label: Total
    formula: sum(network_revenue:zone_by_impact)
    total: sum
    bold: yes

  - heading: Reconciliation
  - id: base_plan_revenue
    label: Base Plan charges
    input: Invoices
  - id: scheduling_revenue
    label: Scheduling and tariff administration
    input: Invoices
  - id: penalties
    label: Penalties
    input: Invoices
  - id: collected
    label: Collected in all
    formula: >-
      sum(network_revenue) + sum(received) + base_plan_revenue + scheduling_revenue + penalties +
      sum(redispatch.redispatch_charge) + sum(sum(reactive:distribution))
    bold: yes
  - id: to_owners
    label: To transmission owners
    formula: sum(owner_revenue)
  - id: to_funders
    label: To those who funded upgrades (II.C.4)
    formula: sum(credits.credited)
  - id: to_generators
    label: To generation owners for redispatch (IV.1)
    formula: sum(redispatch.payment)
  - id: to_provider
    label: Kept by the Transmission Provider (IV.4, IV.5)
    formula: scheduling_revenue + penalties
  - id: distributed
    label: Distributed in all
    formula: sum(to_owners:to_provider)
    bold: yes

  - heading: Owners
  - id: existing_requirement
    label: Existing annual revenue requirement
    by: owner
    input: Attachment H
    total: sum
  - id: upgrade_requirement
    label: Requirement of other Network Upgrades for the period
    by: owner
    input: Service agreements
    total: sum
  - id: to_builders
    label: Paid first to the owners that built them
    formula: min(sum(upgrade_payment), sum(upgrade_requirement))
  - id: in_zone
    label: Zone
    by: [owner, zone]
    input: Attachment H
    choice: yes
    format: number
  - id: network_part
    label: Network revenue
    formula: split(network_revenue, in_zone * existing_requirement over owner)
  - id: inside_part
    label: Point-to-point revenue inside the zone
    formula: split(inside_revenue, in_zone * existing_requirement over owner)

  - heading: Reservations
  - id: billed
    line: (a)
    label: Month billed
    by: reservation
    input: Invoices
    format: date
  - id: amount
    label: Revenue
    by: reservation
    input: Invoices
    total: sum
  - id: upgrade_payment
    label: Of which for upgrades that the service required
    by: reservation
    input: Invoices
    total: sum
  - id: received
    label: Revenue after the redispatch cap
    formula: amount - sum(cap_part over redispatch)
    total: sum
  - id: distributable
    label: After paying their builders
    formula: received - split(to_builders, upgrade_payment)
    total: sum
  - id: point_to_point
    label: Point-to-point (1) or remote network load (0)
    formula: service_kind[*/Point-to-point]
    format: number
  - id: in_summer
    label: Summer (1) or winter (0)
    formula: and(month(billed) >= regional.summer_first_month, month(billed) <= regional.summer_last_month)
    format: number

  - heading: Pooling
  - id: net
    label: After credits to funders
    formula: distributable - credits.deducted
    total: sum
  - id: pooled
    label: Pooled
    formula: net * (1 - sum(inside over zone))
    total: sum
  - id: by_requirement
    label: Shared by revenue requirement
    formula: round(pooled * regional.requirement_share, 2)
    total: sum
  - id: by_impact
    label: Shared by MW-mile impact
    formula: pooled - by_requirement
    total: sum

  - heading: Particulars of Reservations
  - id: service_kind
    line: 50
    label: Service
    by: [reservation, service]
    input: Invoices
    choice: yes
    format: number
  - id: inside
    label: Zone that holds both source and load
    by: [reservation, zone]
    input: Invoices
    choice: yes
    format: number
  - id: on_path
    label: Path
    by: [reservation, path]
    input: Invoices
    choice: yes
    format: number
  - id: impact
    label: Impact of 1 MW (MW-miles)
    by: [reservation, owner]
    formula: >-
      max(0, if(in_summer, sum(on_path * summer_impacts.mw_miles over path), sum(on_path *
      winter_impacts.mw_miles over path)))
    format: number 3
  - id: impact_part
    label: Shared by MW-mile impact
    formula: split(by_impact, impact over owner)
    total: sum

  - heading: Redispatch Cap (Attachment K, I.B)
  - id: redispatched_as
    label: Redispatch that the service needed
    by: [reservation, redispatch]
    input: Service agreement
    choice: yes
    default: 0
    format: number
  - id: redispatched_revenue
    label: Revenue of its reservations
    by: redispatch
    formula: sum(redispatched_as * amount over reservation)
  - id: cap_part
    label: Revenue that the cap forbids
    by: [reservation, redispatch]
    formula: split(max(0, redispatched_revenue - redispatch.cap), redispatched_as * amount over reservation)

checks:
  - label: Each owner is in one zone
    check: max(in_zone over zone) * sum(in_zone over zone) = 1
  - label: Each reservation is of one service
    check: sum(service_kind over service) = 1
  - label: Each reservation has a path
    check: sum(on_path over path) = 1
  - label: Remote network load is inside no zone
    check: sum(inside over zone) <= point_to_point
  - label: Each reservation is billed in a month of the period
    check: and(day(billed) = 1, billed >= first_day, billed <= last_day) = 1
    hint: Write the first day of the month billed.
  - label: Reservations are listed by month
    check: billed >= previous(billed, 0)
    hint: Sort the rows by the month billed.
  - label: A payment for upgrades is part of the revenue
    check: and(upgrade_payment >= 0, upgrade_payment <= received) = 1
  - label: Service charges above the redispatch cap are taken out of revenue
    check: >-
      if(redispatched_revenue = redispatch.cap, 0, max(0, redispatch.service_charge - redispatch.cap) - sum(cap_part
      over reservation)) = 0
    warn: yes
    hint: >-
      In the table of reservations, name this redispatch under redispatched_as, in rows whose amounts add up to its
      service_charge. If the revenue is given after the cap, give the service_charge after the cap too.
  - label: All that is collected is distributed
    check: distributed = collected
    hint: Give every amount in whole cents.
