package org.ratebook.publish.posting;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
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
import org.ratebook.io.yaml.Identifier;
import org.ratebook.problem.Problems;
import org.ratebook.publish.calendar.Deadlines;
import org.ratebook.publish.documents.FilingDocuments;
import org.ratebook.publish.documents.FilingVersion;
import org.ratebook.publish.documents.FilingVersions;
import org.ratebook.publish.documents.OwnWorkbooks;
import org.ratebook.publish.guard.OutputText;
import org.ratebook.publish.output.Output;
import org.ratebook.publish.output.OutputSink;
import org.ratebook.publish.output.PlannedFile;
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
  private final SortedMap<String, OutputSink.Receipt> files = new TreeMap<>();

  private final FilingVersions versions;
  private final PostingSettings plan;
  private final Output output;
  private final Problems problems;

  private Posting(FilingVersions versions, PostingSettings plan, Output output, Problems problems) {
    this.versions = versions;
    this.plan = plan;
    this.output = output;
    this.problems = problems;
  }

  /** Writes nothing unless filing.yaml asks for a posting. */
  public static void publish(FilingVersions versions, Output output, Problems problems) {
    Optional<PostingSettings> plan = versions.published().filing().settings().posting();
    plan.ifPresent(asked -> new Posting(versions, asked, output, problems).write());
  }

  private void write() {
    FilingVersion version = versions.published();
    Filing filing = version.filing();
    TemplateContext context =
        FilingDocuments.context(filing, problems).with(PostingSettings.KEY, facts());
    Document page =
        WebComposer.compose(
            pagePlan(filing.settings()),
            version.documents().stream().map(filed -> FilingDocuments.plan(filed.entry())).toList(),
            context,
            FilingDocuments.templateFiles(filing),
            files.keySet(),
            problems);
    post(PlannedFile.of(PAGE, () -> HtmlWriter.writePosting(page), OutputText.ofDocument(page)));
    output.write(PlannedFile.of(FOLDER + ".zip", this::zip), problems);
  }

  private byte[] zip() {
    SortedMap<String, byte[]> entries = new TreeMap<>();
    files.forEach((name, file) -> entries.put(name, file.read()));
    return RepeatableZip.ofFiles(entries);
  }

  private DocumentPlan pagePlan(FilingSettings file) {
    return new DocumentPlan(
        PostingSettings.KEY,
        file.title(),
        PostingSettings.KEY,
        Optional.empty(),
        plan.text(),
        Identifier.values(plan.worksheets()),
        Optional.empty(),
        List.of(),
        plan.place());
  }

  private Fact facts() {
    FilingVersion version = versions.published();
    PostingDates dates = new PostingDates(version.filing(), plan, problems);
    Map<String, Fact> facts = dates.facts();
    plan.docket()
        .or(version.filing().settings()::docket)
        .ifPresent(docket -> facts.put("docket", new Fact.Text(docket)));
    facts.put("withholds", new Fact.Flag(versions.withholds()));
    facts.put("documents", new Fact.Items(version.documents().stream().map(this::post).toList()));
    if (!version.documents().isEmpty()) {
      facts.put("whole", new Fact.Group(postCopy(FilingVersion.WHOLE)));
    }
    facts.put("workbook", new Fact.Group(postCopy(FilingVersion.WORKBOOK)));
    facts.put("own_workbooks", new Fact.Items(ownWorkbooks()));
    if (!dates.deadlines().events().isEmpty()) {
      byte[] calendar = dates.deadlines().ics().getBytes(UTF_8);
      facts.put("calendar", new Fact.Group(post(PlannedFile.of(Deadlines.FILE, () -> calendar))));
    }
    return new Fact.Group(facts);
  }

  private List<Fact> ownWorkbooks() {
    List<Fact> listings = new ArrayList<>();
    if (!versions.withholds()) {
      OwnWorkbooks.in(versions.published().filing())
          .forEach((name, sheet) -> listings.add(postTitled(name, sheet.title())));
    }
    return listings;
  }

  private Fact post(FilingVersion.FiledDocument filed) {
    return postTitled(filed.pdf(), filed.document().title());
  }

  private Fact postTitled(String name, String title) {
    Map<String, Fact> listing = postCopy(name);
    listing.put("title", new Fact.Text(title));
    return new Fact.Group(listing);
  }

  private Map<String, Fact> postCopy(String name) {
    return post(PlannedFile.of(name, versions.published().file(name).content()));
  }

  /** Adds a file to the posting, and returns what the page can say of it. */
  private Map<String, Fact> post(PlannedFile file) {
    OutputSink.Receipt written = output.within(FOLDER).write(file, problems);
    files.put(file.name(), written);
    Map<String, Fact> listing = new LinkedHashMap<>();
    listing.put("file", new Fact.Text(file.name()));
    listing.put("size", new Fact.Text(size(written.size())));
    listing.put("checksum", new Fact.Text(written.checksum()));
    return listing;
  }

  /** As Windows Explorer lists it: in kilobytes, rounded up. */
  private static String size(long bytes) {
    return String.format(Locale.US, "%,d\u00a0KB", (bytes + KILOBYTE - 1) / KILOBYTE);
  }
}
