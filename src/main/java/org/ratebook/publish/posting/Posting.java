package org.ratebook.publish.posting;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ratebook.config.FilingSettings;
import org.ratebook.config.PostingSettings;
import org.ratebook.document.Document;
import org.ratebook.filing.Filing;
import org.ratebook.filing.work.Deferred;
import org.ratebook.io.folder.Checksums;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.problem.Problems;
import org.ratebook.publish.calendar.Deadlines;
import org.ratebook.publish.documents.FilingDocuments;
import org.ratebook.publish.documents.FilingVersion;
import org.ratebook.publish.documents.FilingVersions;
import org.ratebook.publish.documents.OwnWorkbooks;
import org.ratebook.publish.guard.OutputText;
import org.ratebook.render.html.HtmlWriter;
import org.ratebook.render.zip.RepeatableZip;
import org.ratebook.template.DocumentPlan;
import org.ratebook.template.Fact;
import org.ratebook.template.TemplateContext;
import org.ratebook.template.WebComposer;

/** The public posting: a web page and the files that it lists, as a folder and as a ZIP. */
public final class Posting {
  private static final String FOLDER = "posting";
  private static final String PAGE = "index.html";
  private static final int KILOBYTE = 1024;

  /** Only what the page lists, so that nothing is published unawares. */
  private final SortedMap<String, byte[]> files = new TreeMap<>();

  private final FilingVersions editions;
  private final PostingSettings plan;
  private final Problems problems;

  private Posting(FilingVersions editions, PostingSettings plan, Problems problems) {
    this.editions = editions;
    this.plan = plan;
    this.problems = problems;
  }

  /** The files by their names in the output; none unless filing.yaml asks for a posting. */
  public static Map<String, Deferred<byte[]>> files(FilingVersions editions, Problems problems) {
    return editions
        .published()
        .filing()
        .settings()
        .posting()
        .flatMap(plan -> problems.attempt(new Posting(editions, plan, problems)::make))
        .orElse(Map.of());
  }

  private Map<String, Deferred<byte[]>> make() {
    FilingVersion edition = editions.published();
    edition.preparePdfs();
    Filing filing = edition.filing();
    TemplateContext subject =
        FilingDocuments.subject(filing, problems).with(PostingSettings.KEY, facts());
    Document page =
        WebComposer.compose(
            pagePlan(filing.settings()),
            edition.papers().stream().map(paper -> FilingDocuments.plan(paper.entry())).toList(),
            subject,
            FilingDocuments.templateFiles(filing),
            files.keySet(),
            problems);
    editions.guard().warn(OutputText.ofDocument(FOLDER + "/" + PAGE, page), problems);
    files.put(PAGE, HtmlWriter.writePosting(page));

    Map<String, Deferred<byte[]>> outputs = new HashMap<>();
    files.forEach((name, bytes) -> outputs.put(FOLDER + "/" + name, Deferred.done(bytes)));
    outputs.put(FOLDER + ".zip", Deferred.of(() -> RepeatableZip.ofFiles(files)));
    return outputs;
  }

  private DocumentPlan pagePlan(FilingSettings file) {
    return new DocumentPlan(
        PostingSettings.KEY,
        file.title(),
        PostingSettings.KEY,
        Optional.empty(),
        plan.text(),
        Identifier.values(plan.worksheets()),
        plan.place());
  }

  private Fact facts() {
    FilingVersion edition = editions.published();
    PostingDates dates = new PostingDates(edition.filing(), plan, problems);
    Map<String, Fact> facts = dates.facts();
    plan.docket()
        .or(edition.filing().settings()::docket)
        .ifPresent(docket -> facts.put("docket", new Fact.Text(docket)));
    facts.put("withholds", new Fact.Flag(editions.withholds()));
    facts.put("documents", new Fact.Items(edition.papers().stream().map(this::post).toList()));
    if (!edition.papers().isEmpty()) {
      facts.put(
          "whole", new Fact.Group(post(FilingVersion.WHOLE, edition.file(FilingVersion.WHOLE))));
    }
    facts.put(
        "workbook",
        new Fact.Group(post(FilingVersion.WORKBOOK, edition.file(FilingVersion.WORKBOOK))));
    facts.put("own_workbooks", new Fact.Items(ownWorkbooks()));
    if (!dates.deadlines().events().isEmpty()) {
      byte[] calendar = dates.deadlines().ics().getBytes(UTF_8);
      facts.put("calendar", new Fact.Group(post(Deadlines.FILE, calendar)));
    }
    return new Fact.Group(facts);
  }

  private List<Fact> ownWorkbooks() {
    List<Fact> listings = new ArrayList<>();
    if (!editions.withholds()) {
      OwnWorkbooks.in(editions.published().filing())
          .forEach(
              (name, sheet) -> {
                Map<String, Fact> listing = post(name, editions.published().file(name));
                listing.put("title", new Fact.Text(sheet.title()));
                listings.add(new Fact.Group(listing));
              });
    }
    return listings;
  }

  private Fact post(FilingVersion.Paper paper) {
    Map<String, Fact> listing = post(paper.pdf(), editions.published().file(paper.pdf()));
    listing.put("title", new Fact.Text(paper.document().title()));
    return new Fact.Group(listing);
  }

  /** Adds a file to the posting, and returns what the page can say of it. */
  private Map<String, Fact> post(String name, byte[] bytes) {
    files.put(name, bytes);
    Map<String, Fact> listing = new LinkedHashMap<>();
    listing.put("file", new Fact.Text(name));
    listing.put("size", new Fact.Text(size(bytes.length)));
    listing.put("checksum", new Fact.Text(Checksums.of(bytes)));
    return listing;
  }

  /** As Windows Explorer lists it: in kilobytes, rounded up. */
  private static String size(long bytes) {
    return String.format(Locale.US, "%,d\u00a0KB", (bytes + KILOBYTE - 1) / KILOBYTE);
  }
}
