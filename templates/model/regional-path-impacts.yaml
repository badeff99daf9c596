# One season's impacts under Attachment S, 3. Name the two worksheets "summer_impacts" and "winter_impacts".
# See docs/methods/regional-allocation.md.
label: Impacts
title: MW-Mile Impacts by Path and Owner
format: number 3
keys_down: [path]

lines:
  - id: mw_miles
    label: Impact of 1 MW (MW-miles)
    by: [path, owner]
    input: Attachment S, 3
