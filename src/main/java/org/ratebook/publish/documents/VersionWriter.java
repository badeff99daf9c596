package org.ratebook.publish.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.ratebook.config.DocumentEntry;
import org.ratebook.document.Document;
import org.ratebook.document.Restriction;
import org.ratebook.filing.Filing;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.publish.calendar.Deadlines;
import org.ratebook.publish.documents.FilingVersion.FiledDocument;
import org.ratebook.publish.guard.OutputText;
import org.ratebook.publish.output.CachedRenderer;
import org.ratebook.publish.output.Output;
import org.ratebook.publish.output.PlannedFile;
import org.ratebook.publish.tariff.FiledRecord;
import org.ratebook.publish.tariff.FiledTariff;
import org.ratebook.render.pdf.PdfFiling;
import org.ratebook.render.pdf.file.Attachment;

/**
 * Puts the banners on a version of a filing, and writes its files.
 *
 * @param full whether the version holds the restricted matter, rather than leaving it out
 */
record VersionWriter(
    ComposedVersion version, RestrictedContents restrictions, boolean full, Output output) {
  FilingVersion write(Attachments attachments, Supplier<byte[]> workbook, Problems problems) {
    Filing filing = version.filing();
    Place settings = filing.settings().place();
    List<FiledDocument> documents = documents();
    FiledTariff tariff = tariff();
    List<PlannedFile> files = new ArrayList<>();
    if (!documents.isEmpty()) {
      files.addAll(documentFiles(documents, attachments, problems));
    }
    files.addAll(tariff.wordFiles(output.renderer()));
    problems.attempt(workbook);
    files.add(
        PlannedFile.of(
            FilingVersion.WORKBOOK, workbook, OutputText.ofWorkbook(settings, workbook)));
    files.add(PlannedFile.of(FilingVersion.FIGURES, () -> filing.figures().getBytes(UTF_8)));
    Deadlines.of(filing).ifPresent(dates -> files.add(calendar(dates.ics(), settings)));
    if (full) {
      boolean restricted = !restrictions.anywhere().isEmpty();
      problems.run(() -> files.addAll(OwnWorkbooks.files(filing, restricted, problems)));
    }
    problems.throwIfErrors();
    return new FilingVersion(
        filing,
        documents,
        tariff,
        level(restrictions.anywhere()),
        level(restrictions.inFigures()),
        output.writeAll(files, problems));
  }

  private static PlannedFile calendar(String ics, Place source) {
    return PlannedFile.of(
        Deadlines.FILE,
        () -> ics.getBytes(UTF_8),
        OutputText.ofNumbered(source, "line", () -> ics.replace("\\,", ",").lines().toList()));
  }

  private List<FiledDocument> documents() {
    List<FiledDocument> documents = new ArrayList<>();
    for (DocumentEntry entry : version.filing().documents()) {
      Set<Restriction> held = restrictions.inDocument(documents.size());
      Document document = version.composed().documents().get(documents.size());
      documents.add(new FiledDocument(entry, banner(held).on(document), level(held)));
    }
    return List.copyOf(documents);
  }

  private FiledTariff tariff() {
    FiledTariff tariff = version.composed().tariff();
    List<FiledRecord> records = new ArrayList<>();
    for (FiledRecord filed : tariff.records()) {
      records.add(banner(restrictions.inRecord(records.size())).on(filed));
    }
    return new FiledTariff(records, tariff.unreadable());
  }

  /** A document is searched once, for its PDF, its Word file and its part of the whole. */
  private List<PlannedFile> documentFiles(
      List<FiledDocument> documents, Attachments attachments, Problems problems) {
    CachedRenderer renderer = output.renderer();
    PdfFiling pages =
        attachments
            .stamped(index -> banner(restrictions.inDocument(index)).lines())
            .layOut(documents.stream().map(FiledDocument::document).toList(), renderer, problems);
    problems.throwIfErrors();
    List<PlannedFile> files = new ArrayList<>();
    PdfFiling bound =
        restrictions.anywhere().isEmpty() ? pages : pages.behind(cover(problems), problems);
    String title = version.filing().settings().title();
    files.add(PlannedFile.of(FilingVersion.WHOLE, () -> renderer.wholePdf(bound, title)));
    for (int i = 0; i < documents.size(); i++) {
      int index = i;
      FiledDocument filed = documents.get(i);
      OutputText text = OutputText.ofDocument(filed.document());
      Attachment attached = attachments.byDocument().get(index);
      files.add(
          attached == null
              ? PlannedFile.of(filed.pdf(), () -> renderer.pdf(pages, index), text)
              : PlannedFile.of(
                  filed.pdf(),
                  () -> pages.document(index),
                  text,
                  OutputText.ofNumbered(filed.entry().place(), "attached page", attached::texts)));
      files.add(PlannedFile.of(filed.docx(), () -> renderer.docx(pages.documents().get(index))));
    }
    return files;
  }

  /** The first page must carry the labels, even if the first document has no need of them. */
  private Document cover(Problems problems) {
    Document cover = FilingDocuments.cover(version.filing(), full, problems);
    return banner(restrictions.anywhere()).on(cover);
  }

  private ConfidentialityBanner banner(Set<Restriction> held) {
    return full
        ? ConfidentialityBanner.ofFullVersion(held)
        : ConfidentialityBanner.ofPublicVersion(held);
  }

  private SecurityLevel level(Set<Restriction> held) {
    if (!full || held.isEmpty()) {
      return SecurityLevel.PUBLIC;
    }
    return held.contains(Restriction.CEII) ? SecurityLevel.CEII : SecurityLevel.PRIVILEGED;
  }
}
