# The annual transmission revenue requirement, in the customary form. It is a general model, not
# any company's filed template. Projected and actual years both use it: see docs/methods/annual-update.md.
label: Formula Rate
title: Annual Transmission Revenue Requirement
format: dollars
axes:
  month_end: [Prior December, January, February, March, April, May, June, July, August, September, October, November, December]
  month: [January, February, March, April, May, June, July, August, September, October, November, December]
keys_down: [month_end, month]

lines:
  - id: year
    label: Rate year
    input: Calendar year
    format: year

  - heading: Revenue Requirement
  - id: om
    label: Operation and maintenance
    formula: (transmission_om - account_561 - account_565) * tp
  - id: admin
    label: Administrative and general
    formula: admin_expense * ws
  - id: depreciation
    label: Depreciation and amortization
    formula: transmission_depreciation * tp + (general_depreciation + intangible_amortization) * ws
  - id: approved_amortization
    label: Amortization of abandoned plant and extraordinary losses
    formula: abandoned_plant_amortization + extraordinary_loss_amortization
  - id: other_taxes
    label: Taxes other than income
    formula: payroll_taxes * ws + property_taxes * gp
  - id: return
    label: Return
    formula: rate_base * ror
  - id: income_taxes
    label: Income taxes
    formula: tax_on_return - tax_amortization
  - id: gross_requirement
    label: Gross revenue requirement
    formula: sum(om:income_taxes)
    bold: yes
  - id: revenue_credits
    label: Less revenue credits
    formula: rent_credits + service_credits
  - id: net_requirement
    label: Requirement before the upgrade credit
    formula: gross_requirement - revenue_credits
  - id: upgrade_credit
    label: Less Base Plan Upgrade requirement
    input: Base Plan Upgrades, before their true-up
  - id: requirement
    label: Zonal revenue requirement
    formula: net_requirement - upgrade_credit
    bold: yes
  - id: load_kw
    label: "Divisor: average of 12 monthly peaks (kW)"
    formula: average(peak_mw) * 1000
    format: number
  - id: annual_rate
    label: Rate before true-ups ($ per kW-year)
    formula: requirement / load_kw
    format: dollars 4
  - id: fixed_charge_rate
    label: Fixed charge rate
    formula: gross_requirement / plant_in_rates
    format: percent 4

  - heading: Rate Base
  - id: net_transmission
    label: Net transmission plant
    formula: (average_transmission - average(transmission_reserve)) * tp
  - id: net_general
    label: Net general and intangible plant
    formula: (average_general - average(general_reserve) - average(intangible_reserve)) * ws
  - id: deferred_taxes
    label: Accumulated deferred income taxes
    formula: average(deferred_taxes_begin, deferred_taxes_end) * np
  - id: construction
    label: Approved construction work in progress
    formula: average(cwip)
  - id: abandoned_plant
    label: Approved abandoned plant
    formula: average(abandoned_plant_begin, abandoned_plant_end)
  - id: extraordinary_loss
    label: Approved extraordinary property losses
    formula: average(extraordinary_loss_begin, extraordinary_loss_end)
  - id: land
    label: Land held for future use
    formula: average(land_begin, land_end) * tp
  - id: materials
    label: Materials and supplies
    formula: average(materials_begin, materials_end) * tp + average(stores_begin, stores_end) * ws
  - id: prepayments
    label: Prepayments
    formula: average(prepayments_begin, prepayments_end) * gp
  - id: working_capital
    label: Cash working capital, zero until the Commission approves another amount
    formula: 0
  - id: rate_base
    label: Rate base
    formula: sum(net_transmission:working_capital)
    bold: yes

  - heading: Allocators
  - id: average_transmission
    label: Transmission plant, 13-month average
    formula: average(transmission_plant)
  - id: excluded_plant
    label: Less generator step-ups and radial lines
    formula: average(step_ups) + average(radial_lines)
  - id: plant_in_rates
    label: Transmission plant in rates
    formula: average_transmission - excluded_plant
  - id: tp
    label: Transmission plant allocator (TP)
    formula: plant_in_rates / average_transmission
    format: percent 4
    bold: yes
  - id: transmission_wages
    label: Transmission wages
    input: Form 1 354.21.b
  - id: total_wages
    label: Total operation and maintenance wages
    input: Form 1 354.28.b
  - id: admin_wages
    label: Administrative and general wages
    input: Form 1 354.27.b
  - id: ws
    label: Wages and salaries allocator (W/S)
    formula: transmission_wages * tp / (total_wages - admin_wages)
    format: percent 4
    bold: yes
  - id: average_general
    label: General and intangible plant, 13-month average
    formula: average(general_plant) + average(intangible_plant)
  - id: average_plant
    label: Total plant, 13-month average
    formula: average(total_plant)
  - id: gp
    label: Gross plant allocator (GP)
    formula: (plant_in_rates + average_general * ws) / average_plant
    format: percent 4
    bold: yes
  - id: average_net_plant
    label: Total net plant, 13-month average
    formula: average_plant - average(total_reserve)
  - id: np
    label: Net plant allocator (NP)
    formula: (net_transmission + net_general) / average_net_plant
    format: percent 4
    bold: yes

  - heading: Rate of Return
  - id: average_debt
    label: Long-term debt, 13-month average
    formula: average(long_term_debt)
  - id: average_preferred
    label: Preferred stock, 13-month average
    formula: average(preferred_stock)
  - id: average_equity
    label: Common equity, 13-month average
    formula: average(common_equity)
  - id: capital
    label: Total capital
    formula: sum(average_debt:average_equity)
  - id: debt_cost
    label: Interest on long-term debt, with amortizations
    input: Form 1 117.62.c + 117.63.c or 0 + 117.64.c or 0 - 117.65.c or 0 - 117.66.c or 0
  - id: affiliate_interest
    label: Long-term interest to associated companies
    input: Company records
  - id: preferred_dividends
    label: Preferred dividends, as a positive amount
    input: Company records
  - id: roe
    label: Return on equity (Note 1)
    input: Tariff
    format: percent
  - id: weighted_debt_cost
    label: Weighted cost of debt
    formula: (debt_cost + affiliate_interest) / capital
    format: percent 4
  - id: weighted_preferred_cost
    label: Weighted cost of preferred stock
    formula: preferred_dividends / capital
    format: percent 4
  - id: weighted_equity_cost
    label: Weighted cost of common equity
    formula: roe * average_equity / capital
    format: percent 4
  - id: ror
    label: Rate of return
    formula: sum(weighted_debt_cost:weighted_equity_cost)
    format: percent 4
    bold: yes

  - heading: Income Taxes
  - id: federal_tax_rate
    label: Federal tax rate
    input: Tax records
    format: percent
  - id: state_tax_rate
    label: State tax rate
    input: Tax records
    format: percent
  - id: composite_tax_rate
    label: Composite tax rate
    formula: 1 - (1 - state_tax_rate) * (1 - federal_tax_rate)
    format: percent 4
  - id: income_tax_factor
    label: Income tax per dollar of return
    formula: composite_tax_rate / (1 - composite_tax_rate) * (1 - weighted_debt_cost / ror)
    format: percent 4
  - id: tax_on_return
    label: Income tax on the return
    formula: return * income_tax_factor
  - id: tax_credit_amortization
    label: Amortization of investment tax credits
    input: Form 1 266.8.f or 0
  - id: excess_tax_amortization
    label: Amortization of excess (deficient) deferred taxes
    input: Tax records
  - id: tax_amortization
    label: Amortizations, allocated and grossed up
    formula: (tax_credit_amortization + excess_tax_amortization) * np / (1 - composite_tax_rate)

  - heading: Expenses and Revenue Credits, Before Allocation
  - id: transmission_om
    label: Transmission operation and maintenance
    input: Form 1 321.112.b
  - id: account_561
    label: Account 561, load dispatching
    input: Form 1 321.85.b or 0 + 321.86.b or 0 + 321.87.b or 0 + 321.88.b or 0 + 321.89.b or 0 + 321.90.b or 0 + 321.91.b or 0 + 321.92.b or 0
  - id: account_565
    label: Account 565, transmission by others
    input: Form 1 321.96.b or 0
  - id: admin_expense
    label: Administrative and general
    input: Form 1 323.197.b
  - id: transmission_depreciation
    label: Transmission depreciation (Note 1)
    input: Form 1 336.7.f
  - id: depreciation_rate
    label: Composite transmission depreciation rate
    formula: transmission_depreciation / average_transmission
    format: percent
  - id: general_depreciation
    label: General plant depreciation (Note 1)
    input: Form 1 336.10.f
  - id: intangible_amortization
    label: Intangible plant amortization
    input: Form 1 336.1.f or 0
  - id: abandoned_plant_amortization
    label: Approved amortization of abandoned plant
    input: Commission order
  - id: extraordinary_loss_amortization
    label: Approved amortization of extraordinary losses
    input: Commission order
  - id: payroll_taxes
    label: Payroll taxes
    input: Form 1 page 263
  - id: property_taxes
    label: Property taxes
    input: Form 1 page 263
  - id: rent_credits
    label: Account 454, rent from transmission property
    input: Company records
  - id: service_credits
    label: Account 456.1, service not in the divisor
    input: Company records

  - heading: Balances at the Beginning of the Year
  - id: account_190_begin
    label: Account 190
    input: Form 1 234.8.b
  - id: account_281_begin
    label: Less Account 281
    input: Form 1 272.8.b or 0
  - id: account_282_begin
    label: Less Account 282
    input: Form 1 274.2.b
  - id: account_283_begin
    label: Less Account 283
    input: Form 1 276.9.b
  - id: excess_taxes_begin
    label: Less excess (deficient) deferred taxes
    input: Tax records
  - id: deferred_taxes_begin
    label: Net deferred taxes
    formula: account_190_begin - sum(account_281_begin:excess_taxes_begin)
  - id: abandoned_plant_begin
    label: Unamortized abandoned plant
    input: Commission order
  - id: extraordinary_loss_begin
    label: Unamortized extraordinary losses
    input: Commission order
  - id: land_begin
    label: Transmission land held for future use
    input: Form 1 page 214
  - id: materials_begin
    label: Transmission materials and supplies
    input: Form 1 227.8.b
  - id: stores_begin
    label: Undistributed stores expense
    input: Form 1 227.16.b or 0
  - id: prepayments_begin
    label: Prepayments
    input: Form 1 111.57.d

  - heading: Balances at the End of the Year
  - id: account_190_end
    label: Account 190
    input: Form 1 234.8.c
  - id: account_281_end
    label: Less Account 281
    input: Form 1 273.8.k or 0
  - id: account_282_end
    label: Less Account 282
    input: Form 1 275.2.k
  - id: account_283_end
    label: Less Account 283
    input: Form 1 277.9.k
  - id: excess_taxes_end
    label: Less excess (deficient) deferred taxes
    input: Tax records
  - id: deferred_taxes_end
    label: Net deferred taxes
    formula: account_190_end - sum(account_281_end:excess_taxes_end)
  - id: abandoned_plant_end
    label: Unamortized abandoned plant
    input: Commission order
  - id: extraordinary_loss_end
    label: Unamortized extraordinary losses
    input: Commission order
  - id: land_end
    label: Transmission land held for future use
    input: Form 1 page 214
  - id: materials_end
    label: Transmission materials and supplies
    input: Form 1 227.8.c
  - id: stores_end
    label: Undistributed stores expense
    input: Form 1 227.16.c or 0
  - id: prepayments_end
    label: Prepayments
    input: Form 1 111.57.c

  - heading: Plant in Service
  - id: production_plant
    label: Production and other
    by: month_end
    input: General ledger
  - id: transmission_plant
    label: Transmission
    by: month_end
    input: General ledger
  - id: distribution_plant
    label: Distribution
    by: month_end
    input: General ledger
  - id: general_plant
    label: General
    by: month_end
    input: General ledger
  - id: intangible_plant
    label: Intangible
    by: month_end
    input: General ledger
  - id: total_plant
    label: Total
    formula: sum(production_plant:intangible_plant)

  - heading: Accumulated Depreciation and Amortization
  - id: production_reserve
    label: Production and other
    by: month_end
    input: General ledger
  - id: transmission_reserve
    label: Transmission
    by: month_end
    input: General ledger
  - id: distribution_reserve
    label: Distribution
    by: month_end
    input: General ledger
  - id: general_reserve
    label: General
    by: month_end
    input: General ledger
  - id: intangible_reserve
    label: Intangible
    by: month_end
    input: General ledger
  - id: total_reserve
    label: Total
    formula: sum(production_reserve:intangible_reserve)

  - heading: Capital
  - id: long_term_debt
    label: Long-term debt
    by: month_end
    input: General ledger
  - id: proprietary_capital
    label: Proprietary capital
    by: month_end
    input: General ledger
  - id: preferred_stock
    label: Less preferred stock
    by: month_end
    input: General ledger
  - id: subsidiary_earnings
    label: Less Account 216.1
    by: month_end
    input: General ledger
  - id: other_comprehensive_income
    label: Less Account 219
    by: month_end
    input: General ledger
  - id: common_equity
    label: Common equity
    formula: proprietary_capital - sum(preferred_stock:other_comprehensive_income)

  - heading: Plant Left Out of Rates, and Construction Work in Progress
  - id: step_ups
    label: Generator step-ups
    by: month_end
    input: Plant records
  - id: radial_lines
    label: Radial lines
    by: month_end
    input: Plant records
  - id: cwip
    label: Approved construction work in progress
    by: month_end
    input: Commission order

  - heading: Transmission System Peaks
  - id: peak_mw
    label: Monthly peak (MW)
    by: month
    input: Form 1 page 400
    format: number
  - note: Note 1. The return on equity and the depreciation rates change only by a filing under section 205 or 206 of the Federal Power Act.

checks:
  - label: Every month has a peak above zero
    check: peak_mw > 0
  - label: Every month has transmission plant beyond its step-ups and radial lines
    check: transmission_plant > step_ups + radial_lines
  - label: Accumulated depreciation is entered as a positive amount
    check: min(production_reserve:intangible_reserve) >= 0
  - label: Revenue credits are entered as positive amounts
    check: min(rent_credits, service_credits) >= 0
  - label: The return on equity and the tax rates are under 100%
    check: max(roe, federal_tax_rate, state_tax_rate) < 1
