[#if report??]
<#assign cited = workbook_inputs?filter(input -> input.citation != "")>
<#assign departing = cited?filter(input -> input.departs)>
## Inputs Taken From Form 1

Each input below cites ${company.short_name}'s FERC Form No. 1 by page, line and column. The filed value carries the sign with which the formula uses it.

<#list cited?map(input -> input.sheet) as sheet>
<#if sheet?is_first || sheet != cited[sheet?index - 1].sheet>
<@table title=sheet>
| Cell | Input | Citation | Filed value | Value used |
|:--|:--|:--|--:|--:|
<#list cited?filter(input -> input.sheet == sheet) as input>
| ${input.cell} | ${input.label} | ${input.citation} | ${input.filed} | ${input.used} |
</#list>
</@table>

</#if>
</#list>
## Departures From Form 1

<#if departing?has_content>
| Cell | Input | Citation | Filed value | Value used | Difference | Reason |
|:--|:--|:--|--:|--:|--:|:--|
<#list departing as input>
| ${input.sheet} ${input.cell} | ${input.label} | ${input.citation} | ${input.filed} | ${input.used} | ${input.difference} | ${input.reason} |
</#list>
<#else>
No input departs from the value that it cites.
</#if>

<#assign noted = cited?filter(input -> input.footnotes?has_content)>
<#if noted?has_content>
## Footnotes to the Cited Cells

<#list noted as input>
<#list input.footnotes as footnote>
**${input.citation}, for ${input.sheet} ${input.cell}.** ${footnote}

</#list>
</#list>
</#if>
[/#if]
