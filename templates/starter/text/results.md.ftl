<#-- The sentence that the letter, the posting and the notice share. -->
[#list results as main]
From ${dates.effective}, the [=(main.id == "result")?then("formula's result", main.label?matches("[A-Z][a-z].*")?then(main.label?uncap_first, main.label)?replace("[^\\w ,.()&'/-]", "", "r"))] will be ${rate.[=main.id]}, compared with ${last_year.[=main.id]} now.[#list results?filter(each -> each.id == "monthly_rate" || each.id == "annual_rate")?reverse as rate] The rate for transmission service will be ${rate.[=rate.id]}[#if rate.unit != ""] per [=rate.unit]-[=(rate.id == "monthly_rate")?then("month", "year")][/#if], compared with ${last_year.[=rate.id]}.[#break][/#list]
[#break]
[/#list]
