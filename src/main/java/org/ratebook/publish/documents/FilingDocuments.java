package org.ratebook.publish.documents;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ratebook.config.DocumentEntry;
import org.ratebook.document.Document;
import org.ratebook.filing.Filing;
import org.ratebook.filing.FilingInputs;
import org.ratebook.io.folder.FolderSources;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.publish.tariff.FiledTariff;
import org.ratebook.publish.tariff.RecordFacts;
import org.ratebook.publish.tariff.TariffRecords;
import org.ratebook.source.calendar.DateWorksheets;
import org.ratebook.template.DocumentPlan;
import org.ratebook.template.FilingComposer;
import org.ratebook.template.RedactionPolicy;
import org.ratebook.template.TemplateContext;
import org.ratebook.template.engine.TemplateFile;
import org.ratebook.template.engine.TemplateFiles;

/**
 * A filing's documents and tariff records, composed from its templates.
 *
 * @param documents one for each that filing.yaml asks for, in order, unless there are errors
 */
public record FilingDocuments(List<Document> documents, FiledTariff tariff) {
  /** Stands in while the day of filing has an error, so that the templates are still checked. */
  private static final LocalDate UNKNOWN_DAY = LocalDate.EPOCH;

  /** Files each record of {@code inFull} even if this version withholds all that changes in it. */
  static FilingDocuments compose(
      Filing filing, RedactionPolicy policy, FiledTariff inFull, Problems problems) {
    TemplateFiles files = templateFiles(filing);
    TemplateContext context = context(filing, problems).withRedaction(policy);
    FiledTariff filed = FiledTariff.NONE;
    if (filing.inputs().tariff().isPresent()) {
      FilingInputs.Tariff tariff = filing.inputs().tariff().get();
      filed = TariffRecords.compare(filing, tariff, context, files, inFull, problems);
      filed.check(filing.documents(), tariff.marginMarks(), problems);
      context = context.with("tariff", new RecordFacts(filing, tariff).tariff(filed.records()));
    }
    List<DocumentPlan> plans = filing.documents().stream().map(FilingDocuments::plan).toList();
    List<Document> documents = FilingComposer.compose(plans, context, files, problems);
    return new FilingDocuments(
        problems.hasErrors() ? documents : filed.appendTo(documents, filing, problems), filed);
  }

  /** The page that says which version of the filing follows. */
  static Document cover(Filing filing, boolean full, Problems problems) {
    String title = full ? "Non-Public Version" : "Public Version";
    Place place = filing.settings().place();
    DocumentPlan plan = new DocumentPlan("cover", title, "version-cover", Optional.empty(), place);
    return composeAlone(filing, plan, context(filing, problems), problems);
  }

  /** A document that is not among those that filing.yaml lists. Errors are thrown. */
  public static Document composeAlone(
      Filing filing, DocumentPlan plan, TemplateContext context, Problems problems) {
    List<Document> documents =
        FilingComposer.compose(List.of(plan), context, templateFiles(filing), problems);
    problems.throwIfErrors();
    return documents.get(0);
  }

  public static TemplateContext context(Filing filing, Problems problems) {
    return new TemplateContext(
        filing.calculation(),
        FilingFacts.of(filing, problems),
        filing.settings().company().name(),
        filing.date(DateWorksheets.FILED).orElse(UNKNOWN_DAY));
  }

  public static DocumentPlan plan(DocumentEntry entry) {
    return new DocumentPlan(
        entry.name(),
        entry.title(),
        entry.layout(),
        entry.exhibit(),
        entry.text(),
        entry.worksheets(),
        entry.witness().map(witness -> FilingFacts.group(witness.details())),
        entry.sponsors(),
        entry.place());
  }

  public static TemplateFiles templateFiles(Filing filing) {
    FolderSources sources = filing.sources();
    return path ->
        sources
            .find(path, filing.settings().place())
            .map(file -> new TemplateFile(file.name(), file.text(), sources.isStandard(file)));
  }
}
