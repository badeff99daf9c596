# The results that the documents quote, as in ${rate.revenue_requirement}. To name another, add a line with its cell.
title: Results of the Formula Rate
lines:
  - {id: revenue_requirement, label: "Net zonal revenue requirement", cell: "'Appendix A'!F129", format: dollars}
  - {id: gross_revenue_requirement, label: "Gross revenue requirement", cell: "'Appendix A'!F121", format: dollars}
  - {id: revenue_credits, label: "Revenue credits", cell: "'Appendix A'!F123", format: dollars}
  - {id: rate_base, label: "Rate base", cell: "'Appendix A'!F50", format: dollars}
  - {id: rate_of_return, label: "Rate of return", cell: "'Appendix A'!F101", format: percent 2}
  - {id: return, label: "Return", cell: "'Appendix A'!F119", format: dollars}
  - {id: income_taxes, label: "Income taxes", cell: "'Appendix A'!F120", format: dollars}
  - {id: operating_expenses, label: "Operation and maintenance expense", cell: "'Appendix A'!F70", format: dollars}
  - {id: divisor, label: "Divisor (MW)", cell: "'Appendix A'!F132", format: number 1}
  - {id: annual_rate, label: "Annual rate ($ per MW-year)", cell: "'Appendix A'!F133", format: dollars 2}
