# Its inputs come from "class_loads" in filing.yaml: see docs/guide/class-peaks.md.
title: Class Peaks
format: number
keys_down: [month, class]
lines:
  - heading: System peaks
  - id: peak_date
    line: (a)
    label: Day of the peak
    by: month
    input: Hourly loads
    format: date
  - id: peak_hour
    label: Hour ending
    by: month
    input: Hourly loads
  - id: system_kw
    label: System peak (kW)
    by: month
    input: Hourly loads
  - id: peak_month
    label: Peak month (1 if so)
    by: month
    input: Chosen for the study
    total: sum

  - heading: Class loads by month
  - id: coincident_kw
    line: 1
    label: Load at the system peak (kW)
    by: [month, class]
    input: Hourly loads
    total: sum
    total_over: class
  - id: highest_kw
    label: Highest load (kW)
    by: [month, class]
    input: Hourly loads

  - heading: Class peaks
  - id: cp4_kw
    line: (e)
    label: Coincident peak, peak months (kW)
    formula: sum(coincident_kw * peak_month over month) / peak_month[total]
    total: sum
  - id: cp12_kw
    label: Coincident peak, all months (kW)
    formula: average(coincident_kw over month)
    total: sum
  - id: ncp_kw
    label: Non-coincident peak (kW)
    formula: max(highest_kw over month)
    total: sum
