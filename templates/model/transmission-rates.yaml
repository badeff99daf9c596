# The rates of one year. Line numbers are those of the filed Table 1, whose lines 21 to 27 are the
# customers' rows here. For another year, name its worksheet: "uses: {projected: current}".
label: Table 1
title: Rates and Charges
format: dollars
axes:
  period: [Peak, Off-Peak]
keys_down: customer

lines:
  - id: projected_requirement
    label: Projected revenue requirement
    formula: projected.requirement
  - id: true_up
    label: Prior year true-up adjustment
    input: True-up
  - id: true_up_interest
    label: Interest on prior year true-up adjustment
    input: True-up
  - id: correction
    label: Prior period correction
    input: Prior period corrections
  - id: correction_interest
    label: Interest on prior period correction
    input: Prior period corrections
  - id: requirement
    label: Projected revenue requirement with true-up and correction
    formula: sum(projected_requirement:correction_interest)
    bold: yes

  - heading: Divisor
    line: 7
  - id: load_kw
    line: 8
    label: Transmission network load (kW)
    formula: projected.load_kw
    format: number

  - heading: Rates
    line: 9
  - id: annual_rate
    line: 10
    label: Annual cost ($ per kW-year)
    formula: requirement / load_kw
    format: dollars 4
    bold: yes
  - id: monthly_rate
    label: Network and point-to-point rate ($ per kW-month)
    formula: annual_rate / 12
    format: dollars 4
    bold: yes
  - id: weekly_rate
    label: Weekly point-to-point rate ($ per kW-week)
    by: period
    formula: annual_rate / 52
    format: dollars 4
  - id: daily_rate
    label: Daily point-to-point rate ($ per kW-day)
    by: period
    formula:
      Peak: weekly_rate / 6
      Off-Peak: weekly_rate / 7
    format: dollars 4
  - id: hourly_rate
    label: Hourly point-to-point rate ($ per MWh)
    by: period
    formula:
      Peak: daily_rate * 1000 / 16
      Off-Peak: daily_rate * 1000 / 24
    format: dollars 4
  - note: A day's hourly charges are capped at the daily rate, and a week's hourly and daily charges at the weekly rate.

  - heading: Meter Charge
    line: 15
  - id: meter_plant
    line: 15a
    label: Meter plant at the latest year end
    input: Plant records
  - id: facility_rate
    line: 15b
    label: Fixed charge rate for meters and radial lines
    formula: projected.fixed_charge_rate
    format: percent 4
  - id: meter_requirement
    line: 16
    label: Revenue requirement
    formula: meter_plant * facility_rate
  - id: delivery_points
    label: Number of delivery points
    input: Service agreements
    format: number
  - id: annual_meter_charge
    label: Annual meter charge ($ per delivery point)
    formula: if(meter_requirement = 0, 0, meter_requirement / delivery_points)
    format: dollars 2
  - id: monthly_meter_charge
    label: Monthly meter charge ($ per delivery point)
    formula: annual_meter_charge / 12
    format: dollars 2
    bold: yes

  - heading: Radial Line Charge
    line: 20
  - id: radial_plant
    line: (a)
    label: Radial plant at the latest year end
    by: customer
    input: Plant records
    total: sum
  - id: annual_radial_charge
    label: Annual charge
    formula: radial_plant * facility_rate
    total: sum
  - id: monthly_radial_charge
    label: Monthly charge
    formula: annual_radial_charge / 12
    format: dollars 2
    total: sum

  - heading: Wholesale Distribution Service
    line: 28
  - id: distribution_requirement
    line: 29
    label: Projected distribution annual revenue requirement
    input: Worksheet T Line 46
  - id: distribution_true_up
    label: Prior year true-up adjustment
    input: Worksheet A.3 Line 56
  - id: distribution_interest
    label: Interest on prior year true-up adjustment
    input: Worksheet A.3 Line 57
  - id: distribution_total
    line: 33
    label: Projected distribution requirement with true-up
    formula: sum(distribution_requirement:distribution_interest)
  - id: distribution_demand_kw
    line: 35
    # Protocols, section 2.f(ii)(6): never a forecast.
    label: Actual billing demand of the last calendar year (kW-months)
    input: Billing records
    format: number
  - id: distribution_rate
    line: 37
    label: Monthly rate ($ per kW-month)
    formula: if(distribution_total = 0, 0, round(distribution_total / distribution_demand_kw, 3))
    format: dollars 3
    bold: yes

checks:
  - label: No radial plant is negative
    check: radial_plant >= 0
