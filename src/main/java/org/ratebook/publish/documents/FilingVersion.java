package org.ratebook.publish.documents;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ratebook.config.DocumentEntry;
import org.ratebook.config.FilingSettings;
import org.ratebook.document.Document;
import org.ratebook.filing.Filing;
import org.ratebook.publish.output.OutputSink;
import org.ratebook.publish.tariff.FiledTariff;
import org.ratebook.render.xlsx.WorkbookCover;
import org.ratebook.source.calendar.DateWorksheets;

/**
 * The full or the public version of a filing: its documents, workbook and figures, once written.
 *
 * @param filing a view whose calculation holds only what this version may show
 * @param documents one for each document that filing.yaml asks for, in order
 * @param level that of the most restricted matter anywhere in the version
 * @param workbookLevel that of the most restricted figure
 * @param files by their names in the version's folder
 */
public record FilingVersion(
    Filing filing,
    List<FiledDocument> documents,
    FiledTariff tariff,
    SecurityLevel level,
    SecurityLevel workbookLevel,
    Map<String, OutputSink.Receipt> files) {

  public static final String WHOLE = "filing.pdf";
  public static final String WORKBOOK = "workpapers.xlsx";
  static final String FIGURES = "figures.csv";
  public static final String EXAMPLE_MARK = "Example, not a filed document";

  /** One document, with the level of the most restricted matter in it. */
  public record FiledDocument(DocumentEntry entry, Document document, SecurityLevel level) {
    public String pdf() {
      return entry.name() + ".pdf";
    }

    String docx() {
      return entry.name() + ".docx";
    }
  }

  /** One of the files that this version is known to have. */
  public OutputSink.Receipt file(String name) {
    return Objects.requireNonNull(files.get(name), name);
  }

  /** What a workbook made from a filing says about itself. */
  public static WorkbookCover cover(Filing filing) {
    FilingSettings file = filing.settings();
    return new WorkbookCover(
        file.title(),
        file.company().name(),
        file.docket().orElse(""),
        filing.date(DateWorksheets.FILED).orElseThrow(),
        file.example() ? EXAMPLE_MARK : "");
  }
}
