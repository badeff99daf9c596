package org.ratebook.publish.tariff;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Document;
import org.ratebook.document.LineStyle;
import org.ratebook.document.PageLayout;
import org.ratebook.document.Part;
import org.ratebook.document.redline.Redline;
import org.ratebook.document.redline.Relayout;
import org.ratebook.document.redline.TrackedChanges;
import org.ratebook.tariff.Proposal;

/**
 * A tariff record that is being filed.
 *
 * @param clean the proposed version
 * @param marked the proposed version, compared with the one on file
 */
public record FiledRecord(Proposal proposal, Document clean, Document marked) {
  static FiledRecord compare(Proposal proposal, Document old, Document proposed) {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < Math.max(old.parts().size(), proposed.parts().size()); i++) {
      Part before = part(old, i, proposed);
      Part after = part(proposed, i, old);
      if (proposal.involvesWord()) {
        before = new Part(before.layout(), Relayout.like(after.blocks(), before.blocks()));
      }
      parts.add(Redline.of(before, after));
    }
    return new FiledRecord(proposal, proposed, proposed.withParts(parts));
  }

  /** A layout may give one version a part that the other lacks. */
  private static Part part(Document version, int index, Document other) {
    return index < version.parts().size()
        ? version.parts().get(index)
        : new Part(other.parts().get(index).layout(), List.of());
  }

  public String name() {
    return proposal.name();
  }

  /** Headers are left out, since a proposed record has this filing's dates even if it is a copy. */
  boolean isChanged() {
    return proposal.isRelabelled()
        || proposal.proposed().cancelled()
        || marked.parts().stream().anyMatch(part -> TrackedChanges.anyIn(part.blocks()));
  }

  /** The same record, with an X beside each changed line of its clean pages. */
  FiledRecord withMarginMarks() {
    List<Part> parts = marked.parts().stream().map(FiledRecord::inMargin).toList();
    return new FiledRecord(proposal, clean.withParts(parts), marked);
  }

  private static Part inMargin(Part part) {
    PageLayout page = part.layout();
    LineStyle lines =
        new LineStyle(page.lines().spacing(), page.lines().numbered(), LineStyle.Marking.MARGIN_X);
    return new Part(
        new PageLayout(
            page.orientation(), page.placement(), lines, page.firstPage(), page.otherPages()),
        part.blocks());
  }
}
