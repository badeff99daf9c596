package org.ratebook.publish.customers;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Line;
import org.ratebook.calc.Worksheet;
import org.ratebook.calc.party.PartyViews;
import org.ratebook.config.CustomerSettings;
import org.ratebook.document.Document;
import org.ratebook.filing.Filing;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;
import org.ratebook.problem.Problems;
import org.ratebook.publish.documents.FilingDocuments;
import org.ratebook.publish.documents.FilingVersion;
import org.ratebook.publish.guard.Leak;
import org.ratebook.publish.guard.LeakDetector;
import org.ratebook.publish.guard.OutputText;
import org.ratebook.publish.output.CachedRenderer;
import org.ratebook.publish.output.Output;
import org.ratebook.publish.output.PlannedFile;
import org.ratebook.render.eml.Draft;
import org.ratebook.render.eml.EmlWriter;
import org.ratebook.render.pdf.PdfFiling;
import org.ratebook.render.text.TextWriter;
import org.ratebook.render.xlsx.WorkbookCover;
import org.ratebook.template.DocumentPlan;
import org.ratebook.template.Fact;
import org.ratebook.template.FilingComposer;
import org.ratebook.template.TemplateContext;

/** Writes each party's summary, workbook and e-mail, one party at a time. For one thread. */
final class CustomerPackageWriter {
  private static final String MESSAGE_LAYOUT = "customer-message";

  private final Filing filing;
  private final CachedRenderer renderer;
  private final CustomerSettings group;
  private final Recipients recipients;
  private final PartyViews views;
  private final Optional<RequestedBills> requested;
  private final TemplateContext shared;
  private final DocumentPlan summaryPlan;
  private final DocumentPlan messagePlan;
  private final Optional<MonthlyStatements> statements;
  private Problems problems = new Problems();
  private FilingComposer merge;

  /**
   * What was written for one party.
   *
   * @param files none if there is an error among the problems
   * @param leaks the secrets found in them
   */
  record Written(
      String party, List<PreparedLog.Entry> files, List<Problem> problems, List<Leak> leaks) {}

  CustomerPackageWriter(
      Filing filing,
      CustomerSettings group,
      Recipients recipients,
      PartyViews views,
      Optional<RequestedBills> requested,
      TemplateContext context,
      CachedRenderer renderer) {
    this.renderer = renderer;
    this.filing = filing;
    this.group = group;
    this.recipients = recipients;
    this.views = views;
    this.requested = requested;
    // The reasons for large moves quote figures of any key.
    this.shared =
        context
            .with("explained_moves", new Fact.Items(List.of()))
            .with("has_message", new Fact.Flag(group.message().isPresent()));
    this.summaryPlan = plan(group.name().value(), group.layout(), Optional.of(group.text()));
    this.messagePlan = plan(MESSAGE_LAYOUT, MESSAGE_LAYOUT, group.message());
    this.statements = MonthlyStatements.of(filing, group);
    this.merge = newMerge();
  }

  private DocumentPlan plan(String name, String layout, Optional<String> text) {
    return new DocumentPlan(name, group.title(), layout, text, group.place());
  }

  private FilingComposer newMerge() {
    return new FilingComposer(
        filing.documents().stream().map(FilingDocuments::plan).toList(),
        FilingDocuments.templateFiles(filing),
        problems);
  }

  /**
   * Takes a step for each monthly statement, and one for the rest of the package.
   *
   * @param customers the folder that holds the party's own
   */
  Written write(String party, String folder, Output customers, Runnable step) {
    List<Leak> leaks = new ArrayList<>();
    List<PreparedLog.Entry> files = new ArrayList<>();
    problems.run(
        () -> {
          Calculation view =
              requested.map(bills -> bills.billsOf(party)).orElseGet(() -> views.of(party));
          LeakDetector detector = customers.detector();
          Output own =
              customers
                  .within(folder)
                  .searchedBy(requested.isPresent() ? detector.allowing(view.figures()) : detector);
          for (PlannedFile file : files(party, view, step)) {
            files.add(
                PreparedLog.Entry.of(
                    folder + "/" + file.name(), own.writeCollectingLeaks(file, leaks::add)));
          }
        });
    step.run();
    Written made = new Written(party, files, problems.all(), leaks);
    if (!made.problems().isEmpty()) {
      // The next party is not to be blamed for these.
      problems = new Problems();
      merge = newMerge();
    }
    return made;
  }

  private List<PlannedFile> files(String party, Calculation view, Runnable step) {
    String name = party.replaceAll("\\s+", " ");
    TemplateContext context = shared.withCalculation(view).with("customer", new Fact.Text(name));
    Optional<Document> summary = problems.attempt(() -> merge.compose(summaryPlan, context));
    Document message = merge.compose(messagePlan, context);
    if (party.equals(recipients.wanted().get(0))) {
      merge.review(summaryPlan, view);
    }
    problems.throwIfErrors();
    PdfFiling pages = renderer.layOut(summary.stream().toList(), problems);
    problems.throwIfErrors();

    Calculation workings =
        requested.isPresent()
            ? view
            : views.workings(
                view, group.worksheets().value().stream().map(Node.Scalar::value).toList());
    String text = TextWriter.write(message);
    warnOfOthers(party, TextWriter.write(summary.get()), "summary", summary.get().source());
    warnOfOthers(party, text, "e-mail", message.source());
    warnOfOthers(party, headings(workings), "workbook", group.place());

    byte[] workbook = renderer.workbook(workings, cover(name));
    SortedMap<String, byte[]> months =
        statements
            .map(monthly -> monthly.files(party, view, month -> cover(name + ", " + month), step))
            .orElseGet(TreeMap::new);
    byte[] pdf = renderer.pdf(pages, 0);
    List<Draft.Attachment> attached = new ArrayList<>();
    attached.add(new Draft.Attachment(file("pdf"), pdf));
    attached.add(new Draft.Attachment(file("xlsx"), workbook));
    // A year's workbooks together are more than many mail servers take.
    if (!months.isEmpty()) {
      months
          .tailMap(months.lastKey())
          .forEach((last, bytes) -> attached.add(new Draft.Attachment(last, bytes)));
    }
    List<PlannedFile> files = new ArrayList<>();
    files.add(PlannedFile.of(file("pdf"), () -> pdf, OutputText.ofDocument(summary.get())));
    files.add(
        PlannedFile.of(
            file("eml"),
            () -> EmlWriter.write(draft(party, text, attached)),
            OutputText.ofDocument(message)));
    files.add(PlannedFile.of(file("xlsx"), () -> workbook, cells(workbook)));
    // A month's thousands of hourly readings are the party's own, and would match others' by
    // chance.
    months.forEach(
        (month, bytes) -> files.add(PlannedFile.of(month, () -> bytes, cells(bytes).wordsAlone())));
    return files;
  }

  private OutputText cells(byte[] workbook) {
    return OutputText.ofWorkbook(group.place(), () -> workbook);
  }

  private String file(String extension) {
    return group.name().value() + "." + extension;
  }

  private WorkbookCover cover(String name) {
    WorkbookCover filed = FilingVersion.cover(filing);
    return new WorkbookCover(
        group.title() + ": " + name, filed.company(), filed.docket(), filed.date(), filed.mark());
  }

  /** The message's first paragraph is its subject. */
  private Draft draft(String party, String message, List<Draft.Attachment> attached) {
    String[] parts = message.split("\n\n", 2);
    String mark = FilingVersion.cover(filing).mark();
    return new Draft(
        recipients.addressesOf(party).stream().map(to -> new Draft.Recipient(party, to)).toList(),
        List.of(),
        parts[0],
        shared.date(),
        (mark.isEmpty() ? "" : mark + "\n\n") + (parts.length > 1 ? parts[1] : ""),
        attached);
  }

  /** The words that a workbook cannot do without, and which a view therefore leaves as they are. */
  private static String headings(Calculation workings) {
    Set<String> words = new LinkedHashSet<>();
    for (Worksheet worksheet : workings.worksheets()) {
      words.add(worksheet.heading());
      for (Line line : worksheet.lines()) {
        words.add(line.label());
        line.axes().forEach(axis -> words.addAll(axis.keys()));
      }
    }
    return String.join("; ", words);
  }

  /** Only a warning, since a party may be named by a common word, such as "North". */
  private void warnOfOthers(String party, String text, String file, Place place) {
    views
        .names()
        .otherThan(party, text)
        .ifPresent(
            other ->
                problems.warning(
                    place,
                    "\"%s\" is named in another %s's %s"
                        .formatted(other, recipients.axis().name(), file),
                    "Take the name out of the text or the model. In a text, ${customer} is the"
                        + " reader's own name."));
  }
}
