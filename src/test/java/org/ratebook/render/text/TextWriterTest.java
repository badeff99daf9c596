package org.ratebook.render.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.document.Change.DELETED;
import static org.ratebook.document.Change.INSERTED;
import static org.ratebook.document.Change.KEPT;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.document.Block;
import org.ratebook.document.Document;
import org.ratebook.document.Inline;
import org.ratebook.document.PageLayout;
import org.ratebook.document.Part;
import org.ratebook.document.Table;
import org.ratebook.problem.Place;

class TextWriterTest {
  @Test
  void deletionsAreLeftOutAndFootnotesFollowTheText() {
    Block text =
        paragraph(
            Inline.Text.of("Docket\u00a0No. "),
            new Inline.Marked(DELETED, Inline.of("1")),
            new Inline.Marked(INSERTED, Inline.of("2")),
            new Inline.Footnote(List.of(paragraph(new Inline.Link("a.pdf", "The order")))));

    assertThat(write(text, new Block.PageBreak())).isEqualTo("Docket No. 2[1]\n\n[1] The order\n");
  }

  @Test
  void aDeletedColumnIsLeftOut() {
    Table.Row row =
        new Table.Row(
            Table.Row.Kind.PLAIN, Stream.of("North", "12", "14").map(Table.Cell::of).toList());
    Table table =
        new Table(
            List.of(),
            Collections.nCopies(3, Table.Column.TEXT),
            List.of(KEPT, DELETED, INSERTED),
            List.of(),
            List.of(row),
            List.of());

    assertThat(write(table)).isEqualTo("North\t14\n");
  }

  private static Block paragraph(Inline... content) {
    return Block.Paragraph.of(Block.Paragraph.Style.PLAIN, List.of(content));
  }

  private static String write(Block... blocks) {
    List<Part> parts = List.of(new Part(PageLayout.PLAIN, List.of(blocks)));
    return TextWriter.write(
        new Document("Title", "Company", LocalDate.of(2019, 3, 1), Place.of("a.md"), parts));
  }
}
