[#if results?filter(each -> each.id == "monthly_rate" || each.id == "annual_rate")?has_content]
customer,load
[/#if]
