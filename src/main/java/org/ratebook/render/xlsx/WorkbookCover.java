package org.ratebook.render.xlsx;

import java.time.LocalDate;

/**
 * The filing's title, company, docket and date, as a workbook shows them.
 *
 * @param docket may be empty
 * @param mark a warning for every tab, such as that the filing is an example; may be empty
 */
public record WorkbookCover(
    String title, String company, String docket, LocalDate date, String mark) {}
