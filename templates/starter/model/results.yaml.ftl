# The results that the documents quote, as in ${rate.[=(results[0].id)!"result"]}. To name another, add a line with its cell.
title: Results of the Formula Rate
lines:
[#list results as result]
  - {id: [=result.id], label: "[=result.label?json_string]", cell: "[=result.cell?json_string]", format: [=result.format]}
[/#list]
