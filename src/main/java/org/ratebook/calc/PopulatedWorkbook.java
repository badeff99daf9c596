package org.ratebook.calc;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ratebook.problem.Place;

/**
 * The company's own workbook, with the filing's inputs in it and every formula recalculated.
 *
 * @param file the original, such as {@code model/rates.xlsx}
 * @param bytes the whole workbook, in the original's format
 * @param inputs the amounts that its table of inputs gave it, if it has one
 * @param texts the cells of text that the filing quotes, by name
 * @param delivered false for one that is only read, such as last year's
 */
public record PopulatedWorkbook(
    String file,
    Printer printer,
    Pager pager,
    Supplier<byte[]> bytes,
    List<WorkbookInput> inputs,
    Map<String, String> texts,
    boolean delivered) {
  /** Gives a sheet as it would print. */
  public interface Printer {
    /**
     * Throws a problem if the sheet cannot be printed.
     *
     * @param cells such as "A1:F40"; by default the print area or, failing that, everything
     */
    PrintedSheet print(String sheet, Optional<String> cells, Place asked);
  }

  /** Gives the pages that Excel would print. */
  public interface Pager {
    /**
     * Throws a problem if a sheet cannot be printed.
     *
     * @param sheets their names, or none for every visible sheet
     * @param date for a header or footer that has the day of printing
     */
    PrintedWorkbook pages(List<String> sheets, LocalDate date, Place asked);
  }

  /** What a public version has in its place. */
  public PopulatedWorkbook withheld() {
    String notice = "[withheld] This sheet is from a workbook that holds confidential figures.";
    return new PopulatedWorkbook(
        file,
        (sheet, cells, asked) -> new PrintedSheet(List.of(), List.of(notice)),
        (sheets, date, asked) ->
            new PrintedWorkbook(
                List.of(),
                List.of(
                    "[withheld] These pages are from a workbook that holds confidential figures."),
                List.of()),
        () -> {
          throw new IllegalStateException(file + " is withheld");
        },
        inputs,
        texts.keySet().stream().collect(Collectors.toMap(name -> name, name -> "[withheld]")),
        delivered);
  }
}
