package org.ratebook.publish.documents;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Document;
import org.ratebook.document.Inline;
import org.ratebook.document.Part;
import org.ratebook.document.Restriction;
import org.ratebook.publish.tariff.FiledRecord;
import org.ratebook.render.xlsx.WorkbookCover;

/**
 * The lines at the top of every page of a file that holds restricted matter, or leaves it out. They
 * are added after the layouts have run, so that no layout can omit them.
 */
record ConfidentialityBanner(List<String> lines) {
  static ConfidentialityBanner ofFullVersion(Set<Restriction> held) {
    return new ConfidentialityBanner(held.stream().sorted().map(Restriction::legend).toList());
  }

  static ConfidentialityBanner ofPublicVersion(Set<Restriction> removed) {
    return new ConfidentialityBanner(
        removed.stream()
            .sorted()
            .map(each -> "PUBLIC VERSION – " + each.inWords().toUpperCase(Locale.ROOT) + " REMOVED")
            .toList());
  }

  Document on(Document document) {
    return lines.isEmpty()
        ? document
        : document.withParts(document.parts().stream().map(this::on).toList());
  }

  FiledRecord on(FiledRecord filed) {
    return new FiledRecord(filed.proposal(), on(filed.clean()), on(filed.marked()));
  }

  WorkbookCover on(WorkbookCover cover) {
    String mark =
        Stream.concat(lines.stream(), Stream.of(cover.mark()))
            .filter(line -> !line.isEmpty())
            .collect(Collectors.joining("\n"));
    return new WorkbookCover(cover.title(), cover.company(), cover.docket(), cover.date(), mark);
  }

  private Part on(Part part) {
    return part.under(lines.stream().map(ConfidentialityBanner::bold).toList());
  }

  private static Block bold(String line) {
    return new Block.Paragraph(
        Block.Paragraph.Style.SMALL,
        Alignment.CENTER,
        List.of(Inline.Text.of(line, Inline.Emphasis.BOLD)));
  }
}
