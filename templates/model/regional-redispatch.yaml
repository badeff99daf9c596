# Attachment K, and L, IV.1. Name this worksheet "redispatch".
# See docs/methods/regional-allocation.md.
label: Schedule RA-7
title: Redispatch Charges
format: dollars 2

lines:
  - id: agreed
    label: Customer agreed to pay for redispatch (1) or not (0)
    by: redispatch
    input: Service agreement
    format: number
  - id: service_charge
    label: Charges for transmission service
    by: redispatch
    input: Invoices
    total: sum
  - id: redispatch_cost
    label: Actual cost of redispatch
    formula: sum(generator_cost over generation_owner)
    total: sum
  - id: owners_charge
    label: Charges under the owners' own tariffs
    by: redispatch
    input: Owners' tariffs
    total: sum
  - id: permitted_excess
    label: Further charges that Commission policy permits
    by: redispatch
    input: Commission order
    total: sum
  - id: cap
    label: Cap
    formula: owners_charge + permitted_excess
    total: sum
  - id: total_charge
    label: Total charge
    formula: min(service_charge + redispatch_cost, cap)
    total: sum
    bold: yes
  - id: redispatch_charge
    label: Of which for redispatch
    formula: max(0, total_charge - service_charge)
    total: sum
  - id: above_cap
    label: Not charged because of the cap
    formula: service_charge + redispatch_cost - total_charge
    total: sum
  - id: service_above_cap
    label: Of which for transmission service
    formula: max(0, service_charge - cap)
    total: sum
  - id: generator_cost
    label: Cost to the generation owner
    by: [generation_owner, redispatch]
    input: Dispatch records
  - id: payment
    label: Paid to the generation owner
    formula: split(redispatch_charge, generator_cost over generation_owner)
    total: sum

checks:
  - label: Each customer agreed to pay for redispatch
    check: agreed = 1
    hint: A request whose customer does not agree is denied, and has no charge. Remove its rows.
  - label: No cost is negative
    check: generator_cost >= 0
