package org.ratebook.publish.tariff;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;
import org.ratebook.document.Part;

/**
 * The line above a tariff record's own header that says where its pages were filed. It is no part
 * of the record, and so is neither marked nor in the record's own files.
 */
record ExhibitHeader(String text) {
  static ExhibitHeader of(Optional<String> exhibit, Optional<String> docket) {
    return new ExhibitHeader(
        Stream.concat(
                exhibit.map(number -> "Exhibit No. " + number).stream(),
                docket.map(number -> "Docket No. " + number).stream())
            .collect(Collectors.joining(", ")));
  }

  Part on(Part part) {
    Block stamp =
        new Block.Paragraph(Block.Paragraph.Style.SMALL, Alignment.RIGHT, Inline.of(text));
    return text.isEmpty() ? part : part.under(List.of(stamp));
  }
}
