# Attachment J, III.D.2. Name this worksheet "impact".
# See docs/methods/regional-allocation.md.
label: Schedule RA-11
title: Effect on Each Transmission Customer
format: dollars

lines:
  - id: load_mw
    label: Average monthly coincident load or reserved capacity (MW)
    by: customer
    input: Billing records
    format: number 1
    total: sum
  - id: existing
    label: Share of the existing zonal requirement
    formula: sum(existing_part over zone)
    total: sum
  - id: assigned
    label: Upgrades assigned to the customer
    formula: allocation.customer_requirement
    total: sum
  - id: hosted
    label: Share of the Base Plan Upgrades in its zone
    formula: sum(hosted_part over zone)
    total: sum
  - id: current
    label: Annual charges if each upgrade stays in its zone
    formula: existing + assigned + hosted
    total: sum
    bold: yes
  - id: zonal
    label: Base Plan Zonal Charge
    formula: sum(zonal_part over zone)
    total: sum
  - id: region_wide
    label: Base Plan Region-wide Charge
    formula: sum(region_wide_part over zone)
    total: sum
  - id: uncompleted
    label: Uncompleted upgrades
    formula: sum(uncompleted_part over zone)
    total: sum
  - id: proposed
    label: Annual charges under regional allocation
    formula: existing + assigned + zonal + region_wide + uncompleted
    total: sum
    bold: yes
  - id: change
    label: Change
    formula: proposed - current
    total: sum
    bold: yes
  - id: percent_change
    label: Change (%)
    formula: if(current = 0, 0, change / current)
    format: percent
    total: same

  - heading: Shares of Each Zone
  - id: in_zone
    label: Zone
    by: [customer, zone]
    input: Billing records
    choice: yes
    format: percent 0
  - id: zone_load_mw
    label: Load in the zone (MW)
    formula: in_zone * load_mw
    format: number 1
  - id: existing_part
    label: Existing requirement
    formula: split(zone_impact.existing, zone_load_mw over customer)
  - id: hosted_part
    label: Base Plan Upgrades in the zone
    formula: split(zone_impact.hosted, zone_load_mw over customer)
  - id: zonal_part
    label: Base Plan zonal requirement
    formula: split(zone_impact.zonal, zone_load_mw over customer)
  - id: region_wide_part
    label: Region-wide requirement
    formula: split(zone_impact.region_wide, zone_load_mw over customer)
  - id: uncompleted_part
    label: Uncompleted upgrades
    formula: split(zone_impact.uncompleted, zone_load_mw over customer)

checks:
  - label: Each customer's load is all in the zones
    check: sum(in_zone over zone) = 1
  - label: No load is negative
    check: load_mw >= 0
  - label: Customers pay the zones' requirements and their own upgrades
    check: sum(proposed) = sum(zone_impact.proposed) + sum(assigned)
