# Each result beside last year's.
title: Results Compared With Last Year's
axes:
  update: {last: Last year, this: This year, change: Change}
lines:
[#list results as result]
  - id: [=result.id]
    label: "[=result.label?json_string]"
    format: [=result.format]
    by: update
    formula: {last: last_year.[=result.id], this: rate.[=result.id], change: rate.[=result.id] - last_year.[=result.id]}
[/#list]
