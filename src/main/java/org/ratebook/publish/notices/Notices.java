package org.ratebook.publish.notices;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ratebook.config.NoticeSettings;
import org.ratebook.document.Document;
import org.ratebook.filing.Filing;
import org.ratebook.io.contacts.Contact;
import org.ratebook.problem.Problems;
import org.ratebook.publish.customers.PreparedLog;
import org.ratebook.publish.documents.FilingDocuments;
import org.ratebook.publish.documents.FilingVersion;
import org.ratebook.publish.documents.FilingVersions;
import org.ratebook.publish.guard.OutputText;
import org.ratebook.publish.output.Output;
import org.ratebook.publish.output.OutputSink;
import org.ratebook.publish.output.PlannedFile;
import org.ratebook.render.eml.Draft;
import org.ratebook.render.eml.EmlWriter;
import org.ratebook.render.pdf.PdfFiling;
import org.ratebook.render.text.TextWriter;
import org.ratebook.template.DocumentPlan;
import org.ratebook.template.Fact;
import org.ratebook.template.TemplateContext;

/** The notice to all interested parties, as a PDF and a draft e-mail, with its log. */
public final class Notices {
  private static final String FOLDER = "notices";
  private static final String NAME = "notice";
  private static final String PDF = NAME + ".pdf";
  private static final String EML = NAME + ".eml";

  private Notices() {}

  /** Writes nothing unless filing.yaml asks for a notice. */
  public static void publish(FilingVersions versions, Output output, Problems problems) {
    FilingVersion published = versions.published();
    Optional<NoticeSettings> notice = published.filing().settings().notice();
    notice.ifPresent(asked -> write(asked, published, output.within(FOLDER), problems));
  }

  private static void write(
      NoticeSettings notice, FilingVersion published, Output output, Problems problems) {
    Document document = compose(notice, published, problems);
    PdfFiling pages = output.renderer().layOut(List.of(document), problems);
    OutputSink.Receipt pdf =
        output.write(
            PlannedFile.of(
                PDF, () -> output.renderer().pdf(pages, 0), OutputText.ofDocument(document)),
            problems);
    Supplier<byte[]> message =
        () -> EmlWriter.write(draft(published.filing(), pages.documents().get(0), pdf.read()));
    OutputSink.Receipt eml = output.write(PlannedFile.of(EML, message), problems);
    PreparedLog log = new PreparedLog(document.date());
    List<PreparedLog.Entry> files =
        List.of(PreparedLog.Entry.of(PDF, pdf), PreparedLog.Entry.of(EML, eml));
    for (Contact party : published.filing().inputs().serviceList()) {
      log.add(party.name(), party.addresses(), files);
    }
    output.write(log.file(), problems);
  }

  private static Document compose(
      NoticeSettings notice, FilingVersion published, Problems problems) {
    Filing filing = published.filing();
    DocumentPlan plan =
        new DocumentPlan(NAME, filing.settings().title(), NAME, notice.text(), notice.place());
    TemplateContext context =
        FilingDocuments.context(filing, problems).with(NAME, facts(notice, published));
    return FilingDocuments.composeAlone(filing, plan, context, problems);
  }

  private static Fact facts(NoticeSettings notice, FilingVersion published) {
    Map<String, Fact> facts = new LinkedHashMap<>();
    notice.website().ifPresent(address -> facts.put("website", new Fact.Text(address)));
    facts.put("has_text", new Fact.Flag(notice.text().isPresent()));
    Stream<String> titles = published.documents().stream().map(filed -> filed.document().title());
    facts.put("documents", new Fact.Items(titles.<Fact>map(Fact.Text::new).toList()));
    return new Fact.Group(facts);
  }

  /** The notice's first paragraph is the subject. Parties are not shown each other's addresses. */
  private static Draft draft(Filing filing, Document document, byte[] pdf) {
    Map<String, Draft.Recipient> parties = new LinkedHashMap<>();
    for (Contact party : filing.inputs().serviceList()) {
      for (String address : party.addresses()) {
        parties.putIfAbsent(
            address.toLowerCase(Locale.ROOT), new Draft.Recipient(party.name(), address));
      }
    }
    String text = TextWriter.write(document);
    String subject = text.split("\n\n", 2)[0].strip().replace("\n", ": ");
    String mark = filing.settings().example() ? FilingVersion.EXAMPLE_MARK + "\n\n" : "";
    return new Draft(
        List.of(),
        List.copyOf(parties.values()),
        subject,
        document.date(),
        mark + text,
        List.of(new Draft.Attachment(PDF, pdf)));
  }
}
