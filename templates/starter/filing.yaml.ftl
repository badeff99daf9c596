[#assign rates = results?filter(each -> each.id?ends_with("ly_rate") || each.id == "annual_rate")]
format: 1
title: Annual Update of the Transmission Formula Rate
kind: informational
# docket: the docket number, once it is assigned

company:
  name: "[=((company)!(filer)!"[To complete: the company's name]")?json_string]"
  address: "[To complete: the company's address]"

commission:
  name: Federal Energy Regulatory Commission
  short_name: Commission
  addressee: The Secretary
  address: |
    888 First Street, N.E.
    Washington, DC 20426

signer:
  role: "[To complete: the signer's title]"

service:
  - role: "[To complete: the title of the person on whom papers are served]"
    phone: "[To complete: that person's telephone number]"

dates:
  filed: [#if year??][=year + 1]-05-15[/#if]  # [To complete: the day of this filing]
  effective: [#if year??][=year + 1]-06-01[/#if]  # [To complete: the day on which the new rates take effect]

# To have your protocols' deadlines checked and posted, add a "calendar". The manual's page on deadlines shows how.

[#if report??]
form1:
  company: "[=filer?json_string]"
  year: [=year]
[#if taxonomy??]
  taxonomy: [=taxonomy]
[/#if]

[/#if]
worksheets:
  rate:
    workbook: [=workbook]
    model: results
    inputs: inputs.csv
[#if report??]
    data: [=report]
[/#if]
    large_move: {over: 20%, at_least: "$1,000,000"}
  last_year:
    workbook: [=workbook]
    model: results
    title: Results of Last Year's Update
    read_only: yes
  variance:
    model: variance
[#if rates?has_content]
  impact:
    model: impact
    data: customers.csv
    may_be_empty: customers.csv
[/#if]

documents:
  transmittal_letter:
    title: Transmittal Letter
    layout: letter
    text: text/letter.md
  formula_rate:
    title: Populated Formula Rate
    exhibit: true
    text: text/formula-rate.md
[#if report??]
  form1_tie_out:
    title: Form 1 Tie-Out
    exhibit: true
    text: text/tie-out.md
[/#if]
  variance_analysis:
    title: Variance Analysis
    exhibit: true
    text: text/variance.md

posting:
  text: text/posting.md

notice:
  service_list: service-list.csv
  text: text/notice.md
[#if rates?has_content]

# Each row that you add to data/customers.csv gets a summary.
customers:
  title: Customer Impact Summary
  worksheets: impact
  text: text/customer-summary.md
  message: text/customer-message.md
[/#if]
