package org.ratebook.source.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SavedAs;
import org.ratebook.testing.SmallFiling;
import org.ratebook.testing.Workbooks;

class WorkbookInputsTest {
  private static final String TABLE = "data/inputs.csv";

  private SmallFiling filing;

  @BeforeEach
  void copyTheExample(@TempDir Path parent) {
    filing = SmallFiling.example("workbook-update", parent);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ,3184250,3475885,  | ,3184250,,         | Appendix A!F29 (Land Held for Future Use) has no value
          ,3184250,3475885,  | ,3184250,suggested, | has no suggestion to take
          ,3184250,3475885,  | ,3184250,pending,  | "pending" is not a number
          ,3184250,3475885,  | ,3184250,3.48E+06, | is how Excel shortens a long number
          ,9318442,,         | ,9318442,9000000,  | is 9000000 here, but Form 1 354.21.b is 9874105
          Form 1 354.21.b    | Form 1 112.3.c     | is blank in this year's report
          Appendix A!F29,    | Appendix A!F12,    | which an input would overwrite
          Appendix A!F29,    | Appendix A!F9,     | has a row already
          Appendix A!F29,    | F29,               | is not the address of a cell
          """)
  void aSlipInTheTableStopsTheRun(String from, String to, String error) throws IOException {
    assertThat(filing.edit(TABLE, from, to).errors()).contains(TABLE, error);
  }

  @Test
  void aDeletedRowDoesNotKeepLastYearsValue() throws IOException {
    String table = Files.readString(filing.folder().resolve(TABLE));

    filing.with(TABLE, table.replaceFirst("Appendix A!F29,.*\n", ""));

    assertThat(filing.errors()).contains("F29");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ,1925000,1925000,   | ,1925000,1926000,   | is fixed by the tariff, and has changed
          ,-2150000,-1720000, | ,-2150000,1720000,  | has changed its sign
          ,3184250,3475885,   | ,3184250,4776375,   | has moved by 50%
          Form 1 354.21.b,9318442,, | records,9318442,9874000, | departs from Form 1 354.21.b
          ,4186.4,4273.9,     | ,4186.4,4.2739,     | has moved by 100%
          """)
  void aChangeThatAReviewerWouldAskAboutNeedsAReason(String from, String to, String warning)
      throws IOException {
    assertThat(filing.edit(TABLE, from, to).warnings()).contains(warning);
    assertThat(filing.edit(TABLE, to + ",", to + ",See the order.").warnings())
        .doesNotContain(warning);
  }

  @Test
  void aDepartureIsPrintedWithItsReasonAndTextStaysText() throws IOException {
    filing
        .edit(TABLE, ",9318442,,,", ",9318442,9874000,,Leaves out a bonus.")
        .edit(TABLE, "2021 Data,2022 Data", "2021 Data,=2022 *actual*")
        .edit(
            "filing.yaml",
            "    inputs: inputs.csv\n",
            "    inputs: inputs.csv\n    texts: {period: Appendix A!F5}\n")
        .with("text/notice.md", "The column is headed ${texts.period}.\n");

    Path output = filing.build();

    assertThat(Outputs.textOf(output.resolve("form1_tie_out.pdf")))
        .containsPattern("354.21.b 9,874,105 9,874,000 \\(105\\) Leaves")
        .contains("Includes $5,310,000 charged to Account 571");
    assertThat(Outputs.textOf(output.resolve("notices/notice.pdf")))
        .contains("is headed =2022 *actual*.");
    Map<String, Cell> cells =
        Workbooks.cells(Workbooks.open(Files.readAllBytes(output.resolve("rate-workbook.xlsx"))));
    assertThat(cells.get("Appendix A!F5").getStringCellValue()).isEqualTo("=2022 *actual*");
    assertThat(cells.get("Appendix A!F9").getNumericCellValue()).isEqualTo(9_874_000);
  }

  @Test
  void aWithheldInputLeavesNoTraceInThePublicVersion() throws IOException {
    filing.edit(
        "filing.yaml",
        "\nposting:",
        "\n"
            + "confidential:\n"
            + "  privileged: [rate.appendix_a_f54]\n"
            + "  released: [rate.revenue_requirement, rate.annual_rate]\n"
            + "posting:");

    Path output = filing.build();

    String[] traces = {"33,551,354", "26,837,152", "6,714,202", "ice storm"};
    assertThat(Outputs.textOf(output.resolve("filing.pdf"))).contains(traces);
    assertThat(Outputs.textOf(output.resolve("public/filing.pdf"))).doesNotContain(traces);
    assertThat(output.resolve("posting/rate-workbook.xlsx")).doesNotExist();
  }

  @Test
  void theTableMayBeSavedAsAWorkbook() throws IOException {
    String figures = filing.figures();
    Path table = filing.folder().resolve(TABLE);

    Files.write(
        table.resolveSibling("inputs.xlsx"),
        Workbooks.edited(SavedAs.of(table).workbook(), book -> book.removeSheetAt(0)));

    assertThat(filing.figures()).isEqualTo(figures);
    assertThat(filing.edit(TABLE, ",3475885,", ",3475886,").errors())
        .contains("give different values");
  }

  @Test
  void anotherValueCanBeTriedForAnInput() {
    assertThat(filing.figure("rate.annual_rate", "rate.appendix_a_f132=1"))
        .isEqualByComparingTo(filing.figure("rate.revenue_requirement"));
  }
}
