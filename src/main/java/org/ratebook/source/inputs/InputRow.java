package org.ratebook.source.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.List;
import org.ratebook.calc.Dates;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.io.csv.Csv;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.SavedCell;

/**
 * One row of a workbook's table of inputs, as Ratebook first writes it.
 *
 * @param from a citation of Form 1, or one of the other sources named here
 * @param suggested a value that the user may accept, if there is one
 * @param note what the user should know before filling it in
 */
public record InputRow(
    String cell, String label, String from, String lastYear, String suggested, String note) {
  /** The company's books, or anything else that only the user can supply. */
  public static final String RECORDS = "records";

  /** A value that the tariff fixes, and that only a rate filing may change. */
  public static final String TARIFF = "tariff";

  public static final String TEXT = "text";

  static final List<String> COLUMNS =
      List.of("cell", "label", "from", "last_year", "value", "suggested", "reason", "note");

  public boolean isFromForm1() {
    return Form1Citation.isAttempted(from);
  }

  /** The table, with every value and reason left for the user. */
  public static byte[] csv(List<InputRow> rows) {
    String text =
        Csv.write(
            COLUMNS,
            rows.stream()
                .map(
                    row ->
                        List.of(
                            row.cell,
                            row.label,
                            row.from,
                            row.lastYear,
                            "",
                            row.suggested,
                            "",
                            row.note)));
    // Without the mark, Excel reads any letter beyond ASCII as two wrong ones.
    return ((text.chars().allMatch(letter -> letter < 128) ? "" : "\ufeff") + text).getBytes(UTF_8);
  }

  /** A cell's value as the user would type it again. */
  public static String written(SavedCell cell, BigDecimal firstDay) {
    if (!(cell.value().orElse(null) instanceof CellValue.Amount amount)) {
      return cell.text();
    }
    BigDecimal day = amount.decimal().add(firstDay);
    return cell.isDate() && Dates.isDate(day) ? Dates.of(day).toString() : amount.toString();
  }
}
