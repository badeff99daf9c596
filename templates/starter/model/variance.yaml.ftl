# Each result beside last year's. The change is taken between the figures as printed, so that each row adds up.
title: Results Compared With Last Year's
axes:
  update: {last: Last year, this: This year, change: Change}
lines:
[#list results as result]
  - id: [=result.id]
    label: "[=result.label?json_string]"
    format: [=result.format]
    by: update
[#assign places = (result.format?split(" ")[1]!"0")?number + result.format?starts_with("percent")?then(2, 0)]
    formula:
      last: last_year.[=result.id]
      this: rate.[=result.id]
      change: round(rate.[=result.id], [=places]) - round(last_year.[=result.id], [=places])
[/#list]
