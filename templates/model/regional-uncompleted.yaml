# Attachment J, VIII, which leaves each case to a filing. Name this worksheet "uncompleted".
# See docs/methods/regional-allocation.md.
label: Schedule RA-5
title: Uncompleted Upgrades
format: dollars 2

lines:
  - id: approval_cost
    label: Cost of seeking approvals
    by: project
    input: Owner's records
    total: sum
  - id: study_cost
    label: Cost of studies
    by: project
    input: Owner's records
    total: sum
  - id: construction_cost
    label: Construction and other costs
    by: project
    input: Owner's records
    total: sum
  - id: cost
    label: Cost to reimburse
    formula: sum(approval_cost:construction_cost)
    total: sum
    bold: yes
  - id: recovery_years
    label: Years of recovery
    by: project
    input: As filed for the project
    format: number
  - id: annual_recovery
    label: Recovered this year
    formula: round(cost / recovery_years, 2)
    total: sum
    bold: yes
  - id: recovered_from
    label: Zone's stated share
    by: [project, zone]
    input: As filed for the project
    choice: yes
    format: percent
  - id: zone_recovery
    label: Recovered from the zone
    formula: split(annual_recovery, recovered_from over zone)
    total: sum
  - id: incurred_by
    label: Owner's share
    by: [project, owner]
    input: Owner's records
    choice: yes
    format: percent
  - id: reimbursed
    label: Reimbursed to the owner
    formula: split(annual_recovery, incurred_by over owner)
    total: sum

checks:
  - label: The zones' shares add up to the whole
    check: sum(recovered_from over zone) = 1
  - label: The owners' shares add up to the whole
    check: sum(incurred_by over owner) = 1
  - label: Recovery takes at least a year
    check: recovery_years >= 1
