package org.ratebook.publish.documents;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ratebook.config.DocumentEntry;
import org.ratebook.config.FilingSettings;
import org.ratebook.document.Document;
import org.ratebook.filing.Filing;
import org.ratebook.filing.work.Deferred;
import org.ratebook.problem.Place;
import org.ratebook.publish.calendar.Deadlines;
import org.ratebook.publish.guard.OutputText;
import org.ratebook.publish.tariff.FiledRecord;
import org.ratebook.publish.tariff.FiledTariff;
import org.ratebook.render.xlsx.WorkbookCover;
import org.ratebook.source.calendar.DateWorksheets;

/**
 * The documents, workbook and figures made from one view of a filing.
 *
 * @param filing the view, whose calculation holds only what this edition may show
 * @param papers one for each document that filing.yaml asks for, in order
 * @param level that of the most restricted matter anywhere in the edition
 * @param workbookLevel that of the most restricted figure
 * @param files everything that the edition yields, by its name in the output
 */
public record FilingVersion(
    Filing filing,
    List<Paper> papers,
    FiledTariff tariff,
    SecurityLevel level,
    SecurityLevel workbookLevel,
    Map<String, Deferred<byte[]>> files) {

  public static final String WHOLE = "filing.pdf";
  public static final String WORKBOOK = "workpapers.xlsx";
  static final String FIGURES = "figures.csv";
  public static final String EXAMPLE_MARK = "Example, not a filed document";

  /** One document of an edition, with the level of the most restricted matter in it. */
  public record Paper(DocumentEntry entry, Document document, SecurityLevel level) {
    public String pdf() {
      return entry.name() + ".pdf";
    }

    String docx() {
      return entry.name() + ".docx";
    }
  }

  /** One of the files that this edition is known to have. */
  public byte[] file(String name) {
    return Objects.requireNonNull(files.get(name), name).result();
  }

  /** Makes the documents' PDFs side by side, for a caller that is about to ask for each. */
  public void preparePdfs() {
    Deferred.finish(papers.stream().map(paper -> Objects.requireNonNull(files.get(paper.pdf()))));
  }

  /**
   * What its files say. A document stands for its PDF, its Word file and its part of the whole, and
   * the workbook for figures.csv. The posting and the eTariff package hold copies of these files.
   */
  List<OutputText> contents(String folder, Attachments attachments) {
    List<OutputText> all = new ArrayList<>();
    papers.forEach(it -> all.add(OutputText.ofDocument(folder + it.pdf(), it.document())));
    attachments
        .byDocument()
        .forEach(
            (index, pdf) -> {
              Paper paper = papers.get(index);
              all.add(
                  OutputText.ofNumbered(
                      folder + paper.pdf(), paper.entry().place(), "attached page", pdf::texts));
            });
    for (FiledRecord filed : tariff.records()) {
      all.add(
          OutputText.ofDocument(
              folder + "tariff/" + filed.name() + "-marked.docx", filed.marked()));
    }
    Place settings = filing.settings().place();
    all.add(OutputText.ofWorkbook(folder + WORKBOOK, settings, () -> file(WORKBOOK)));
    if (files.containsKey(Deadlines.FILE)) {
      all.add(
          OutputText.ofNumbered(
              folder + Deadlines.FILE,
              settings,
              "line",
              () ->
                  new String(file(Deadlines.FILE), StandardCharsets.UTF_8)
                      .replace("\\,", ",")
                      .lines()
                      .toList()));
    }
    return all;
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
