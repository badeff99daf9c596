package org.ratebook.publish.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratebook.config.DocumentEntry;
import org.ratebook.document.Document;
import org.ratebook.document.Restriction;
import org.ratebook.filing.Filing;
import org.ratebook.filing.work.BuildMode;
import org.ratebook.filing.work.CachedRenderer;
import org.ratebook.filing.work.Deferred;
import org.ratebook.problem.Problems;
import org.ratebook.publish.calendar.Deadlines;
import org.ratebook.publish.documents.FilingVersion.Paper;
import org.ratebook.publish.tariff.FiledRecord;
import org.ratebook.publish.tariff.FiledTariff;
import org.ratebook.render.pdf.PdfFiling;

/**
 * Puts the banners on a version of a filing, and writes its files.
 *
 * @param full whether the version holds the restricted matter, rather than leaving it out
 */
record VersionWriter(
    ComposedVersion version, RestrictedContents restrictions, boolean full, BuildMode goal) {
  FilingVersion print(Attachments attachments, Deferred<byte[]> workbook, Problems problems) {
    Filing filing = version.filing();
    List<Paper> papers = papers();
    FiledTariff tariff = tariff();
    Map<String, Deferred<byte[]>> files = new HashMap<>(tariff.wordFiles(renderings(), goal));
    if (!papers.isEmpty()) {
      files.putAll(documentFiles(papers, attachments, problems));
    }
    Deadlines.of(filing)
        .ifPresent(dates -> files.put(Deadlines.FILE, Deferred.done(dates.ics().getBytes(UTF_8))));
    files.put(FilingVersion.FIGURES, Deferred.of(() -> filing.figures().getBytes(UTF_8)));
    problems.run(workbook::result);
    files.put(FilingVersion.WORKBOOK, workbook);
    if (full) {
      problems.run(
          () ->
              OwnWorkbooks.files(filing, !restrictions.anywhere().isEmpty(), problems)
                  .forEach((name, bytes) -> files.put(name, Deferred.done(bytes))));
    }
    problems.throwIfErrors();
    return new FilingVersion(
        filing,
        papers,
        tariff,
        level(restrictions.anywhere()),
        level(restrictions.inFigures()),
        Map.copyOf(files));
  }

  private List<Paper> papers() {
    List<Paper> papers = new ArrayList<>();
    for (DocumentEntry entry : version.filing().documents()) {
      Set<Restriction> held = restrictions.inDocument(papers.size());
      Document document = version.composed().documents().get(papers.size());
      papers.add(new Paper(entry, banner(held).on(document), level(held)));
    }
    return List.copyOf(papers);
  }

  private FiledTariff tariff() {
    FiledTariff tariff = version.composed().tariff();
    List<FiledRecord> records = new ArrayList<>();
    for (FiledRecord filed : tariff.records()) {
      records.add(banner(restrictions.inRecord(records.size())).on(filed));
    }
    return new FiledTariff(records, tariff.unreadable());
  }

  private Map<String, Deferred<byte[]>> documentFiles(
      List<Paper> papers, Attachments attachments, Problems problems) {
    PdfFiling pages =
        attachments
            .stamped(index -> banner(restrictions.inDocument(index)).lines())
            .layOut(papers.stream().map(Paper::document).toList(), renderings(), problems);
    problems.throwIfErrors();
    Map<String, Deferred<byte[]>> files = new HashMap<>();
    PdfFiling bound =
        restrictions.anywhere().isEmpty() ? pages : pages.behind(cover(problems), problems);
    files.put(
        FilingVersion.WHOLE, goal.typeset(() -> bound.whole(version.filing().settings().title())));
    for (int i = 0; i < papers.size(); i++) {
      int index = i;
      files.put(
          papers.get(i).pdf(),
          attachments.byDocument().containsKey(index)
              ? Deferred.of(() -> pages.document(index))
              : goal.typeset(() -> renderings().pdf(pages, index)));
      files.put(
          papers.get(i).docx(),
          goal.typeset(() -> renderings().docx(pages.documents().get(index))));
    }
    return files;
  }

  /** The first page must carry the labels, even if the first document has no need of them. */
  private Document cover(Problems problems) {
    Document cover = FilingDocuments.cover(version.filing(), full, problems);
    return banner(restrictions.anywhere()).on(cover);
  }

  private CachedRenderer renderings() {
    return version.filing().renderings();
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
