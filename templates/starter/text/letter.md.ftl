${company.name} submits, for information only, the annual update of its transmission formula rate under [To complete: the section of the protocols that calls for this filing].

<#include "results.md">

The formula is the filed rate, and this update changes only its inputs. ${company.short_name} does not ask the ${commission.short_name} to act on it.

## Contents of This Filing

<@contents_of_filing/>

The populated formula rate is also provided as an Excel workbook, with its formulas intact.

## The Annual Update

<@worksheet name="variance" references=false title="Principal Results"/>

[#if report??]
${exhibits.form1_tie_out} traces each input that cites FERC Form No. 1 to the report, and explains any that departs from it. [#rt]
[/#if]
${exhibits.variance_analysis} compares the inputs with last year's.

[To complete: any change in accounting, correction or other matter that the protocols require you to disclose, or a statement that there is none]

## Review and Challenge

[To complete: how and by when interested parties may ask for information or challenge the update]

<@keep_together>
## Communications

Please send correspondence about this filing to:

<@service_list/>

<@signature/>
</@keep_together>

<@certificate_of_service>each interested party under the protocols, by electronic mail</@certificate_of_service>
