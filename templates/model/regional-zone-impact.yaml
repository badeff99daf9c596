# The effect of Attachment J on each zone. Name this worksheet "zone_impact".
# See docs/methods/regional-allocation.md.
label: Schedule RA-10
title: Effect on Each Zone
format: dollars

lines:
  - id: existing
    label: Existing zonal requirement
    formula: sum(revenue.in_zone * revenue.existing_requirement over owner)
    total: sum
  - id: hosted
    label: Base Plan requirement of the upgrades in the zone
    formula: sum(hosted_part over upgrade)
    total: sum
  - id: current
    label: Requirement if each upgrade stays in its zone
    formula: existing + hosted
    total: sum
    bold: yes
  - id: load_mw
    label: Load (MW)
    formula: sum(impact.in_zone * impact.load_mw over customer)
    format: number 1
    total: sum
  - id: zonal
    label: Base Plan zonal requirement
    formula: allocation.zone_requirement
    total: sum
  - id: region_wide
    label: Share of the region-wide requirement, by load
    formula: split(allocation.regional_requirement, load_mw)
    total: sum
  - id: uncompleted
    label: Uncompleted upgrades
    formula: sum(uncompleted.zone_recovery over project)
    total: sum
  - id: proposed
    label: Requirement under regional allocation
    formula: existing + zonal + region_wide + uncompleted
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
  - id: hosted_part
    label: Base Plan requirement by where the upgrade lies
    formula: split(upgrades.base_plan_requirement, upgrades.located_in over zone)

checks:
  - label: Allocation moves cost among zones and adds none but that of uncompleted upgrades
    check: sum(change) = sum(uncompleted)
