# The annual cost of distribution service to wholesale customers, as a fixed charge rate on gross
# plant. Line numbers are those of the filed Worksheet T, whose second half (actual costs) is this
# same model with "line_offset: 280". docs/methods/distribution.md lists where it corrects the filed worksheet.
label: Worksheet T
title: Distribution Fixed Charge Rate Calculation
format: dollars

lines:
  - heading: Fixed Charge Rate
  - id: om_rate
    line: 1
    label: (1) Operation and maintenance
    formula: om_component
    format: percent 4
  - id: other_taxes_rate
    line: 3
    label: (2) Other taxes
    formula: other_taxes_component
    format: percent 4
  - id: admin_rate
    line: 5
    label: (3) Administrative and general
    formula: admin_component
    format: percent 4
  - id: capital_return_rate
    line: 7
    label: (4) Return (Note 1)
    formula: capital_return_component
    format: percent 4
  - id: depreciation_rate
    line: 9
    label: (5) Depreciation (Note 1)
    formula: depreciation_component
    format: percent 4
  - id: income_tax_rate
    line: 11
    label: (6) Composite income tax
    formula: income_tax_component
    format: percent 4
  - id: excess_adit_rate
    line: 13
    label: (7) Excess or deficient ADIT amortization
    formula: excess_adit_component
    format: percent 4
  - id: general_rate
    line: 15
    label: (8) General and intangible plant
    formula: general_component
    format: percent 4
  - id: working_capital_rate
    line: 17
    label: (9) Cash working capital
    formula: working_capital_component
    format: percent 4
  - id: adit_rate
    line: 19
    label: (10) ADIT adjustment
    formula: adit_component
    format: percent 4
  - id: revenue_credit_rate
    line: 21
    label: (11) Revenue credits
    formula: -revenue_credit_component
    format: percent 4
  - id: fixed_charge_rate
    line: 23
    label: Fixed charge rate (FCR)
    formula: sum(om_rate:revenue_credit_rate)
    format: percent 4
    bold: yes

  - heading: Revenue Requirement
  - id: requirement_plant
    line: 28
    label: Total distribution plant
    formula: plant
  - id: total_requirement
    line: 30
    label: Total distribution revenue requirement
    formula: requirement_plant * fixed_charge_rate
    bold: yes
  - id: primary_share
    line: 32
    label: Primary function percent of revenue requirement (Note 2)
    input: Class cost-of-service study
    format: percent
  - id: secondary_share
    line: 33
    label: Secondary function percent of revenue requirement
    formula: 1 - primary_share
    format: percent
  - id: primary_requirement
    line: 35
    label: Primary distribution revenue requirement
    formula: total_requirement * primary_share
    bold: yes

  - heading: Primary Distribution Non-Coincident Peak (NCP) Breakdown
    line: 37
  - id: retail_ncp_kw
    line: 40
    label: Retail, all jurisdictions (kW)
    input: Load records
    format: number
  - id: wholesale_ncp_kw
    line: 42
    label: Wholesale (kW)
    input: Load records
    format: number
  - id: wholesale_share
    line: 42a
    label: Wholesale percent of total
    formula: wholesale_ncp_kw / total_ncp_kw
    format: percent 5
  - id: total_ncp_kw
    line: 44
    label: Total (kW)
    formula: retail_ncp_kw + wholesale_ncp_kw
    format: number
  - id: wholesale_requirement
    line: 46
    label: Wholesale distribution annual revenue requirement
    formula: primary_requirement * wholesale_share
    bold: yes

  - heading: (1) Operation and Maintenance (O&M) Expense
    line: 53
  - id: gross_plant
    line: 56
    label: Distribution plant in service
    input: Form 1 207.75.g
  - id: retirement_obligations
    line: 57
    label: "Less: distribution asset retirement obligations"
    input: Form 1 207.74.g or 0
  - id: plant
    line: 58
    label: Total distribution plant
    formula: gross_plant - retirement_obligations
  - id: om_expense
    line: 60
    label: Total distribution O&M
    input: Form 1 322.156.b
  - id: om_component
    line: 62
    label: Distribution O&M FCR component
    formula: om_expense / plant
    format: percent 4
    bold: yes

  - heading: (2) Other Taxes Expense
    line: 64
  - id: payroll_taxes
    line: 66
    label: Payroll taxes
    input: Form 1 page 263
  - id: property_taxes
    line: 67
    label: Property taxes
    input: Form 1 page 263
  - id: other_taxes
    line: 68
    label: Other taxes
    input: Form 1 page 263
  - id: total_other_taxes
    line: 69
    label: Total taxes other than income (Form 1 114.14.c)
    formula: sum(payroll_taxes:other_taxes)
  - id: distribution_wages
    line: 71
    label: Distribution wages expense
    input: Form 1 354.23.b
  - id: admin_wages
    line: 72
    label: A&G wages expense
    input: Form 1 354.27.b
  - id: total_wages
    line: 73
    label: Total wages expense
    input: Form 1 354.28.b
  - id: wage_allocator
    line: 74
    label: Wages and salaries allocator
    formula: distribution_wages / (total_wages - admin_wages)
    format: percent 4
  - id: allocated_payroll_taxes
    line: 76
    label: Payroll taxes allocated to distribution
    formula: payroll_taxes * wage_allocator
  - id: allocator_plant
    line: 78
    label: Total distribution plant
    formula: plant
  - id: electric_plant
    line: 79
    label: Total electric plant
    input: Form 1 207.104.g
  - id: plant_allocator
    line: 80
    label: Gross plant allocator
    formula: allocator_plant / electric_plant
    format: percent 4
  - id: allocated_property_taxes
    line: 82
    label: Property taxes allocated to distribution
    formula: property_taxes * plant_allocator
  - id: allocated_other_taxes
    line: 84
    label: Total other taxes allocated to distribution
    formula: allocated_payroll_taxes + allocated_property_taxes
  - id: other_taxes_plant
    line: 86
    label: Total distribution plant
    formula: plant
  - id: other_taxes_component
    line: 88
    label: Other taxes FCR component
    formula: allocated_other_taxes / other_taxes_plant
    format: percent 4
    bold: yes

  - heading: (3) Administrative and General (A&G) Expense
    line: 90
  - id: admin_expense
    line: 92
    label: Total A&G related O&M
    input: Form 1 323.197.b
  - id: admin_allocator
    line: 93
    label: Wages and salaries allocator
    formula: wage_allocator
    format: percent 4
  - id: allocated_admin_expense
    line: 94
    label: Distribution related A&G expense
    formula: admin_expense * admin_allocator
  - id: admin_plant
    line: 96
    label: Total distribution plant
    formula: plant
  - id: admin_component
    line: 98
    label: A&G expense FCR component
    formula: allocated_admin_expense / admin_plant
    format: percent 4
    bold: yes

  - heading: (4) Rate of Return
    line: 100
  - id: proprietary_capital
    line: 104
    label: Proprietary capital
    input: Form 1 112.16.c
  - id: preferred_stock
    line: 106
    label: "Less: preferred stock issued"
    input: Form 1 112.3.c or 0
  - id: subsidiary_earnings
    line: 108
    label: "Less: Account 216.1"
    input: Form 1 112.12.c or 0
  - id: other_comprehensive_income
    line: 110
    label: "Less: accumulated other comprehensive income"
    input: Form 1 112.15.c or 0
  - id: common_equity
    line: 112
    label: Common equity
    formula: proprietary_capital - preferred_stock - subsidiary_earnings - other_comprehensive_income

  - heading: Capitalization
    line: 114
  - id: long_term_debt
    line: 116
    label: Long-term debt
    input: Form 1 112.18.c - (112.19.c or 0) + (112.20.c or 0) + (112.21.c or 0)
  - id: preferred_capital
    line: 118
    label: Preferred stock
    formula: preferred_stock
  - id: common_capital
    line: 120
    label: Common equity
    formula: common_equity
  - id: total_capital
    line: 122
    label: Total capital
    formula: long_term_debt + preferred_capital + common_capital

  - heading: Cost of Debt
    line: 124
  - id: debt_interest
    line: 125
    label: Interest on long-term debt
    input: Form 1 117.62.c
  - id: affiliate_interest
    line: 126
    label: Interest on debt to associated companies (long-term portion only)
    input: Form 1 117.67.c, in part
  - id: debt_discount
    line: 127
    label: Amortization of debt discount and expense
    input: Form 1 117.63.c
  - id: reacquired_debt_loss
    line: 128
    label: Amortization of loss on reacquired debt
    input: Form 1 117.64.c or 0
  - id: debt_premium
    line: 129
    label: "Less: amortization of premium on debt"
    input: Form 1 117.65.c or 0
  - id: reacquired_debt_gain
    line: 130
    label: "Less: amortization of gain on reacquired debt"
    input: Form 1 117.66.c or 0
  - id: total_interest
    line: 131
    label: Total interest expense
    formula: debt_interest + affiliate_interest + debt_discount + reacquired_debt_loss - debt_premium - reacquired_debt_gain
  - id: average_debt_cost
    line: 133
    label: Average cost of debt
    formula: total_interest / long_term_debt
    format: percent 4

  - heading: Cost of Preferred Stock
    line: 135
  - id: preferred_dividends
    line: 136
    label: Preferred stock dividends
    input: Form 1 118.29.c or 0
  - id: average_preferred_cost
    line: 138
    label: Average cost of preferred stock
    formula: if(preferred_capital = 0, 0, preferred_dividends / preferred_capital)
    format: percent 4

  - heading: Capital Structure and Weighted Cost of Capital
    line: 140
  - id: debt_cost
    line: 143
    label: Long-term debt, cost
    formula: average_debt_cost
    format: percent 4
  - id: debt_share
    line: 143a
    label: Share of capital
    formula: long_term_debt / total_capital
    format: percent 4
    indent: 1
  - id: weighted_debt_cost
    line: 143b
    label: Weighted cost
    formula: debt_cost * debt_share
    format: percent 4
    indent: 1
  - id: preferred_cost
    line: 144
    label: Preferred stock, cost
    formula: average_preferred_cost
    format: percent 4
  - id: preferred_share
    line: 144a
    label: Share of capital
    formula: preferred_capital / total_capital
    format: percent 4
    indent: 1
  - id: weighted_preferred_cost
    line: 144b
    label: Weighted cost
    formula: preferred_cost * preferred_share
    format: percent 4
    indent: 1
  - id: roe
    line: 145
    label: Common equity, cost (Note 1)
    input: Return on equity approved by the Commission
    format: percent
  - id: equity_share
    line: 145a
    label: Share of capital
    formula: common_capital / total_capital
    format: percent 4
    indent: 1
  - id: weighted_equity_cost
    line: 145b
    label: Weighted cost
    formula: roe * equity_share
    format: percent 4
    indent: 1
  - id: ror
    line: 146
    label: Rate of return (ROR)
    formula: weighted_debt_cost + weighted_preferred_cost + weighted_equity_cost
    format: percent 4
    bold: yes

  - heading: Return on Distribution Plant
  - id: return_plant
    line: 148
    label: Total distribution gross plant
    formula: plant
  - id: accumulated_depreciation
    line: 149
    label: Total distribution accumulated depreciation
    input: Form 1 219.26.c
  - id: net_plant
    line: 150
    label: Distribution net plant
    formula: return_plant - accumulated_depreciation
  - id: capital_return
    line: 152
    label: Distribution return
    formula: net_plant * ror
  - id: capital_return_component
    line: 154
    label: Distribution return FCR component
    formula: capital_return / return_plant
    format: percent 4
    bold: yes

  - heading: (5) Depreciation Expense
    line: 156
  - id: depreciation_expense
    line: 158
    label: Distribution depreciation expense
    input: Form 1 336.8.b
  - id: depreciation_plant
    line: 160
    label: Total distribution plant
    formula: plant
  - id: depreciation_component
    line: 162
    label: Depreciation FCR component
    formula: depreciation_expense / depreciation_plant
    format: percent 4
    bold: yes

  - heading: (6) Composite Income Tax Expense
    line: 164
  - id: composite_tax_rate
    line: 166
    label: Composite income tax rate (T)
    formula: 1 - (1 - state_tax_rate) * (1 - federal_tax_rate)
    format: percent 4
  - id: income_tax_factor
    line: 167
    label: Income tax per dollar of return
    formula: composite_tax_rate / (1 - composite_tax_rate) * (1 - weighted_debt_cost / ror)
    format: percent 4
  - id: state_tax_rate
    line: 169
    label: State tax rate
    input: Tax records
    format: percent
  - id: federal_tax_rate
    line: 170
    label: Federal tax rate
    input: Tax records
    format: percent
  - id: income_tax
    line: 172
    label: Income tax expense
    formula: capital_return * income_tax_factor
  - id: income_tax_component
    line: 174
    label: Income tax expense FCR component
    formula: income_tax / return_plant
    format: percent 4
    bold: yes

  - heading: (7) Excess or Deficient Accumulated Deferred Income Tax (ADIT) Amortization
    line: 177
  - id: excess_adit_plant
    line: 180
    label: Distribution excess ADIT amortization, plant
    input: Tax records
  - id: excess_adit_general
    line: 182
    label: General and intangible excess ADIT amortization, plant
    input: Tax records
  - id: excess_adit_general_allocator
    line: 183
    label: Wages and salaries allocator
    formula: wage_allocator
    format: percent 4
  - id: allocated_excess_adit_general
    line: 185
    label: Distribution portion of general and intangible amortization
    formula: excess_adit_general * excess_adit_general_allocator
  - id: excess_adit_other_plant
    line: 188
    label: Non-plant excess ADIT amortization, allocated on plant
    input: Tax records
  - id: excess_adit_plant_allocator
    line: 189
    label: Gross plant allocator
    formula: plant_allocator
    format: percent 4
  - id: allocated_excess_adit_other_plant
    line: 191
    label: Distribution portion of amortization allocated on plant
    formula: excess_adit_other_plant * excess_adit_plant_allocator
  - id: excess_adit_labor
    line: 193
    label: Non-plant excess ADIT amortization, allocated on labor
    input: Tax records
  - id: excess_adit_labor_allocator
    line: 194
    label: Wages and salaries allocator
    formula: excess_adit_general_allocator
    format: percent 4
  - id: allocated_excess_adit_labor
    line: 196
    label: Distribution portion of amortization allocated on labor
    formula: excess_adit_labor * excess_adit_labor_allocator
  - id: excess_adit_direct
    line: 199
    label: Non-plant excess ADIT amortization, directly assigned to distribution
    input: Tax records
  - id: excess_adit
    line: 201
    label: Total distribution portion of excess ADIT amortization
    formula: excess_adit_plant + allocated_excess_adit_general + allocated_excess_adit_other_plant + allocated_excess_adit_labor + excess_adit_direct
  - id: excess_adit_base_plant
    line: 202
    label: Total distribution plant
    formula: plant
  - id: gross_up_tax_rate
    line: 205
    label: Composite income tax rate
    formula: composite_tax_rate
    format: percent 4
  - id: gross_up_factor
    line: 206
    label: Gross-up factor
    formula: 1 / (1 - gross_up_tax_rate)
    format: number 6
  - id: grossed_up_excess_adit
    line: 208
    label: Distribution excess ADIT amortization, grossed up
    formula: excess_adit * gross_up_factor
  - id: excess_adit_component
    line: 210
    label: Excess ADIT amortization FCR component
    formula: grossed_up_excess_adit / excess_adit_base_plant
    format: percent 4
    bold: yes

  - heading: (8) General and Intangible (G&I) Plant
    line: 213
  - id: general_plant
    line: 215
    label: General gross plant
    input: Form 1 207.99.g
  - id: general_depreciation
    line: 216
    label: General accumulated depreciation (enter negative)
    input: Form 1 -219.28.c
  - id: general_amortization
    line: 217
    label: General accumulated amortization (enter negative)
    input: Form 1 page 200, footnote
  - id: general_net_plant
    line: 218
    label: General net plant
    formula: sum(general_plant:general_amortization)
  - id: intangible_plant
    line: 220
    label: Intangible gross plant
    input: Form 1 205.5.g
  - id: intangible_amortization
    line: 221
    label: Intangible accumulated amortization (enter negative)
    input: Form 1 page 200, footnote
  - id: intangible_net_plant
    line: 222
    label: Intangible net plant
    formula: intangible_plant + intangible_amortization
  - id: general_and_intangible_gross
    line: 224
    label: G&I gross plant
    formula: general_plant + intangible_plant
  - id: general_and_intangible_net
    line: 225
    label: G&I net plant
    formula: general_net_plant + intangible_net_plant
  - id: general_allocator
    line: 227
    label: Wages and salaries allocator
    formula: wage_allocator
    format: percent 4
  - id: allocated_general_gross
    line: 229
    label: G&I gross plant allocated to distribution
    formula: general_and_intangible_gross * general_allocator
  - id: allocated_general_net
    line: 230
    label: G&I net plant allocated to distribution
    formula: general_and_intangible_net * general_allocator
  - id: general_return
    line: 232
    label: G&I return
    formula: allocated_general_net * ror
  - id: general_income_tax
    line: 233
    label: G&I income taxes
    formula: general_return * income_tax_factor
  - id: general_carrying_rate
    line: 235
    label: Revenue requirement carrying charge rate
    formula: depreciation_rate + excess_adit_rate + adit_rate
    format: percent 4
  - id: general_carrying_charge
    line: 236
    label: G&I depreciation, excess ADIT amortization and ADIT adjustment
    formula: allocated_general_gross * general_carrying_rate
  - id: general_requirement
    line: 238
    label: G&I plant revenue requirement
    formula: general_return + general_income_tax + general_carrying_charge
  - id: general_base_plant
    line: 239
    label: Total distribution plant
    formula: plant
  - id: general_component
    line: 240
    label: G&I plant FCR component
    formula: general_requirement / general_base_plant
    format: percent 4
    bold: yes

  - heading: (9) Cash Working Capital
    line: 244
  - id: working_capital_component
    line: 246
    label: Cash working capital FCR component, zero until the Commission approves an amount
    formula: 0
    format: percent 4
    bold: yes

  - heading: (10) Accumulated Deferred Income Tax
    line: 249
  - id: adit_allocator
    line: 251
    label: Gross plant allocator
    formula: plant_allocator
    format: percent 4
  - id: account_190
    line: 254
    label: Account 190
    input: Form 1 234.8.c
  - id: account_282
    line: 255
    label: Account 282 (enter negative)
    input: Form 1 -275.2.k
  - id: account_283
    line: 256
    label: Account 283 (enter negative)
    input: Form 1 -277.9.k
  - id: account_254
    line: 257
    label: Account 254, non-plant excess ADIT (enter negative)
    input: Tax records
  - id: account_182
    line: 258
    label: Account 182, non-plant deficient ADIT
    input: Tax records
  - id: total_adit
    line: 259
    label: Total ADIT
    formula: sum(account_190:account_182)
  - id: allocated_adit
    line: 261
    label: Distribution share of ADIT
    formula: total_adit * adit_allocator
  - id: adit_return
    line: 263
    label: Return
    formula: allocated_adit * ror
  - id: adit_income_tax
    line: 264
    label: Income taxes
    formula: adit_return * income_tax_factor
  - id: adit_adjustment
    line: 266
    label: ADIT adjustment
    formula: adit_return + adit_income_tax
  - id: adit_plant
    line: 268
    label: Total distribution plant
    formula: plant
  - id: adit_component
    line: 270
    label: ADIT distribution FCR component
    formula: adit_adjustment / adit_plant
    format: percent 4
    bold: yes

  - heading: (11) Revenue Credits
    line: 272
  - id: other_revenues
    line: 274
    label: Distribution related other revenues (enter positive)
    input: Revenue records
  - id: revenue_credit_plant
    line: 275
    label: Total distribution plant
    formula: plant
  - id: revenue_credit_component
    line: 277
    label: Distribution revenue credit factor
    formula: other_revenues / revenue_credit_plant
    format: percent 4
    bold: yes

  - note: "Note 1: The return on equity and the depreciation rates change only through a filing under section 205 or 206 of the Federal Power Act."
    line: 279

  - note: "Note 2: The primary and secondary percentages come from the class cost-of-service study most recently filed in a retail rate case."
    line: 280

checks:
  - label: The primary share lies between none and all
    check: min(primary_share, secondary_share) >= 0
  - label: Accumulated depreciation and amortization of general and intangible plant are entered negative
    check: max(general_depreciation, general_amortization, intangible_amortization) <= 0
  - label: Distribution accumulated depreciation is entered positive
    check: accumulated_depreciation >= 0
  - label: Revenue credits are entered positive
    check: other_revenues >= 0
