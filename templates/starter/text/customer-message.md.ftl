[#if results?filter(each -> each.id == "monthly_rate" || each.id == "annual_rate")?has_content]
${company.short_name}'s updated transmission rate takes effect on ${dates.effective}. On the same load, your annual charges would ${by_sign(impact.increase, "rise by " + abs(impact.increase), "fall by " + abs(impact.increase), "not change")}.

The attached summary shows the change, and the workbook shows how it is worked out.
[/#if]
