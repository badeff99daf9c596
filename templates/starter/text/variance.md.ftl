<#assign changed = workbook_inputs?filter(input -> input.changed)>
## Results

<@worksheet name="variance" references=false/>

## Inputs

These amounts differ from last year's. All other amounts are unchanged.

<#list changed?map(input -> input.sheet) as sheet>
<#if sheet?is_first || sheet != changed[sheet?index - 1].sheet>
<@table title=sheet>
| Cell | Input | Last year | This year | Change | Percent |
|:--|:--|--:|--:|--:|--:|
<#list changed?filter(input -> input.sheet == sheet) as input>
| ${input.cell} | ${input.label} | ${input.last_year} | ${input.used} | ${input.change} | ${input.change_percent} |
</#list>
</@table>

</#if>
</#list>
<#assign explained = changed?filter(input -> input.reason != "")>
<#if explained?has_content>
## Reasons

<#list explained as input>
- **${input.label} (${input.sheet} ${input.cell}).** ${input.reason}
</#list>
</#if>
