package org.ratebook.testing;

/** The XBRL of a made-up Form 1 for 2022. Its first fact after the cover is on line 3. */
public final class SmallForm1 {
  private static final String YEAR =
      "<startDate>2022-01-01</startDate><endDate>2022-12-31</endDate>";

  private SmallForm1() {}

  public static String with(String... facts) {
    return "<xbrl xmlns='http://www.xbrl.org/2003/instance' xmlns:d='http://xbrl.org/2006/xbrldi'"
        + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
        + " xmlns:f='http://ferc.gov/form/2022-01-01/ferc'>\n"
        + fact("FormType", "year", "1")
        + fact("RespondentLegalName", "year", "Example Light &amp; Power, Inc.")
        + fact("CompanyIdentifier", "year", "C999999")
        + fact("ReportYear", "year", "2022")
        + fact("ReportPeriod", "year", "Q4")
        + "\n"
        + String.join("\n", facts)
        + "\n"
        + context("year", YEAR, "")
        + context("end", "<instant>2022-12-31</instant>", "")
        + context("begin", "<instant>2021-12-31</instant>", "")
        + context(
            "gas",
            "<instant>2022-12-31</instant>",
            "<d:explicitMember dimension='f:UtilityTypeAxis'>f:GasUtilityMember</d:explicitMember>")
        + context("county", YEAR, taxRow("County"))
        + context("city", YEAR, taxRow("City"))
        + "</xbrl>\n";
  }

  public static String fact(String concept, String context, String value) {
    return "<f:" + concept + " contextRef='" + context + "'>" + value + "</f:" + concept + ">";
  }

  private static String taxRow(String name) {
    return "<d:typedMember dimension='f:TaxesAccruedPrepaidAndChargedAxis'><f:Row>"
        + name
        + "</f:Row></d:typedMember>";
  }

  private static String context(String id, String period, String dimensions) {
    return ("<context id='%s'><entity><identifier>C999999</identifier><segment>%s</segment>"
            + "</entity><period>%s</period></context>\n")
        .formatted(id, dimensions, period);
  }
}
