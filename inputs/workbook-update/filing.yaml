format: 1
title: Annual Update of the Transmission Formula Rate
kind: informational
example: true
docket: ER23-____-000

company:
  name: "Example Transmission Company"
  short_name: Example Transmission
  address: |
    200 Main Street
    Anytown, USA

commission:
  name: Federal Energy Regulatory Commission
  short_name: Commission
  addressee: The Secretary
  address: |
    888 First Street, N.E.
    Washington, DC 20426

signer:
  role: Regulatory Counsel

service:
  - role: Manager of Transmission Rates
    phone: (555) 555-0100

dates:
  filed: 2023-05-15
  effective: 2023-06-01

form1:
  company: "Example Transmission Company"
  year: 2022

worksheets:
  rate:
    workbook: formula-rate.xlsx
    model: results
    inputs: inputs.csv
    data: form1-2022.xbrl
    large_move: {over: 20%, at_least: "$1,000,000"}
  last_year:
    workbook: formula-rate.xlsx
    model: results
    title: Results of Last Year's Update
    read_only: yes
  variance:
    model: variance
  impact:
    model: impact
    data: customers.csv
    may_be_empty: customers.csv

documents:
  transmittal_letter:
    title: Transmittal Letter
    layout: letter
    text: text/letter.md
  formula_rate:
    title: Populated Formula Rate
    exhibit: true
    text: text/formula-rate.md
  form1_tie_out:
    title: Form 1 Tie-Out
    exhibit: true
    text: text/tie-out.md
  variance_analysis:
    title: Variance Analysis
    exhibit: true
    text: text/variance.md

posting:
  text: text/posting.md

notice:
  service_list: service-list.csv
  text: text/notice.md

# Each row that you add to data/customers.csv gets a summary.
customers:
  title: Customer Impact Summary
  worksheets: impact
  text: text/customer-summary.md
  message: text/customer-message.md
  contacts: customer-contacts.csv

review:
  # "ratebook import" wrote these, and they quote every fact by name.
  kept_from_example: [text/letter.md, text/results.md, text/formula-rate.md, text/tie-out.md, text/variance.md,
                      text/posting.md, text/notice.md, text/customer-summary.md, text/customer-message.md]
