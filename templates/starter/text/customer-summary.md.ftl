[#list results?filter(each -> each.id == "monthly_rate" || each.id == "annual_rate")?reverse as rate]
${company.short_name}'s updated transmission rate takes effect on ${dates.effective}. It goes from ${impact.current_rate} to ${impact.new_rate}[#if rate.unit != ""] per [=rate.unit]-[=(rate.id == "monthly_rate")?then("month", "year")][/#if]. On your billing load of ${impact.load}[#if rate.unit != ""] [=rate.unit][/#if], your annual charges would <#if impact.increase == 0>stay at **${impact.current}**<#else>**${by_sign(impact.increase, "rise", "fall", "")} by ${abs(impact.increase)}**, or ${abs(impact.increase_percent)}</#if>.

<@table lines="impact.load, impact.current, impact.proposed, impact.increase" title="Your Annual Charges"/>

This estimate uses the same load at both rates. Your bills will follow your actual load.

Please send any questions to:

<@service_list/>
[#break]
[/#list]
