package org.ratebook.source.form1;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The schedules of Form 1 that rates use, and their pages.
 *
 * <p>Since 2021 the form prints a schedule under one range of page numbers, such as 204-207.
 * Tariffs still cite the single page on which the older form had each line and column.
 */
enum Schedule {
  ASSETS("Balance sheet", "110 111", "", 53),
  LIABILITIES("Balance sheet", "112 113", "", 50),
  INCOME("Income statement", "114 115 117 116", "g", 27),
  RETAINED_EARNINGS("Retained earnings", "118 119", "", 41),
  CASH_FLOWS("Cash flows", "120 121", "", 46),
  COMPREHENSIVE_INCOME("Comprehensive income", "122a 122b", "f"),
  UTILITY_PLANT("Utility plant", "200 201", "d"),
  PLANT_IN_SERVICE("Plant in service", "204 205 206 207", "d", 47),
  FUTURE_USE("Plant held for future use", "214", ""),
  ACCUMULATED_DEPRECIATION("Accumulated depreciation", "219", ""),
  MATERIALS("Materials", "227", ""),
  REGULATORY_ASSETS("Regulatory assets (182.3)", "232", ""),
  DEFERRED_DEBITS("Deferred debits (186)", "233", ""),
  ACCOUNT_190("Deferred taxes (190)", "234", ""),
  CAPITAL_STOCK("Capital stock", "250 251", "e"),
  PAID_IN_CAPITAL("Other paid-in capital", "253", ""),
  STOCK_EXPENSE("Capital stock expense", "254b", ""),
  DEBT("Long-term debt", "256 257", "h"),
  TAXES("Taxes", "262 263", "j"),
  ACCOUNT_255("Deferred investment tax credits (255)", "266 267", "h"),
  DEFERRED_CREDITS("Deferred credits (253)", "269", ""),
  ACCOUNT_281("Deferred taxes (281)", "272 273", "e"),
  ACCOUNT_282("Deferred taxes (282)", "274 275", "e"),
  ACCOUNT_283("Deferred taxes (283)", "276 277", "e"),
  REGULATORY_LIABILITIES("Regulatory liabilities (254)", "278", ""),
  REVENUES("Revenue", "300 301", "d"),
  EXPENSES("O&M", "320 321 322 323", "", 60, 113, 165),
  TRANSMISSION_FOR_OTHERS("Transmission for others", "328 329 330", "ek"),
  TRANSMISSION_BY_RTO("Transmission by ISOs and RTOs", "331", ""),
  TRANSMISSION_BY_OTHERS("Transmission by others", "332", ""),
  GENERAL_EXPENSES("Miscellaneous general expenses (930.2)", "335", ""),
  DEPRECIATION("Depreciation and amortization", "336", ""),
  COMMISSION_EXPENSES("Regulatory commission expenses", "350 351", "f"),
  WAGES("Wages and salaries", "354 355", "", 48),
  RTO_SETTLEMENTS("ISO and RTO settlements", "397", ""),
  ANCILLARY_SERVICES("Ancillary services", "398", ""),
  TRANSMISSION_PEAKS("Transmission system peak", "400", ""),
  RTO_PEAKS("ISO or RTO peak", "400a", ""),
  ENERGY("Energy and peaks", "401a 401b 401", "", 29);

  private static final Map<String, Schedule> BY_PAGE = new HashMap<>();

  static {
    for (Schedule schedule : values()) {
      schedule.pages().forEach(page -> BY_PAGE.put(page, schedule));
    }
  }

  private final String title;
  private final String pages;
  private final String columnBreaks;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Integer> lineBreaks;

  /**
   * Describes a schedule.
   *
   * @param pages across and then down, followed by any other numbers by which it is cited
   * @param columnBreaks the columns that start a new page
   * @param lineBreaks the lines that start a new page
   */
  Schedule(String title, String pages, String columnBreaks, Integer... lineBreaks) {
    this.title = title;
    this.pages = pages;
    this.columnBreaks = columnBreaks;
    this.lineBreaks = List.of(lineBreaks);
  }

  static Optional<Schedule> onPage(String page) {
    return Optional.ofNullable(BY_PAGE.get(page));
  }

  String title() {
    return title;
  }

  private List<String> pages() {
    return List.of(pages.split(" "));
  }

  /** Where a line and column of this schedule are cited. */
  CellAddress address(String line, String column) {
    long down = lineBreaks.stream().filter(first -> Double.parseDouble(line) >= first).count();
    long across = columnBreaks.chars().filter(first -> column.charAt(0) >= first).count();
    return new CellAddress(
        pages().get((int) (down * (columnBreaks.length() + 1) + across)), line, column);
  }
}
