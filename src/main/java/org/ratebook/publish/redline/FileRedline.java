package org.ratebook.publish.redline;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Document;
import org.ratebook.document.Inline;
import org.ratebook.document.PageLayout;
import org.ratebook.document.Part;
import org.ratebook.document.redline.Redline;
import org.ratebook.document.redline.Relayout;
import org.ratebook.document.redline.TrackedChanges;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.folder.WholeFile;
import org.ratebook.io.text.StatuteIndents;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.render.docx.DocxWriter;
import org.ratebook.render.html.HtmlWriter;
import org.ratebook.render.pdf.PdfFiling;

/** Marks the changes between two files of Word, Markdown or plain text. */
public final class FileRedline {
  /** Two loose files have no date, and the clock would make the same inputs give other bytes. */
  private static final LocalDate UNDATED = LocalDate.of(2000, 1, 1);

  private FileRedline() {}

  /** What a redline can be written as. */
  public enum Format {
    PDF,
    DOCX,
    HTML;

    /** The format that a file's extension names. */
    public static Optional<Format> of(Path file) {
      String name = file.toString().toUpperCase(Locale.ROOT);
      return Stream.of(values()).filter(format -> name.endsWith("." + format)).findFirst();
    }
  }

  /**
   * Writes the marked version, whole or not at all.
   *
   * @return the number of changes
   */
  public static int write(Path old, Path revised, Path output, Format format, Problems problems) {
    Optional<List<Block>> before = problems.attempt(() -> ComparedFileReader.read(old, problems));
    Optional<List<Block>> after =
        problems.attempt(() -> ComparedFileReader.read(revised, problems));
    problems.run(() -> WholeFile.refuseInputs(output, List.of(old, revised)));
    problems.throwIfErrors();
    List<Block> earlier =
        ComparedFileReader.isWord(old) || ComparedFileReader.isWord(revised)
            ? Relayout.like(after.orElseThrow(), before.orElseThrow())
            : before.orElseThrow();
    List<Block> marked =
        Redline.of(StatuteIndents.runIn(earlier), StatuteIndents.runIn(after.orElseThrow()));
    String title = title(old, revised);
    Document document =
        new Document(
            title,
            "Ratebook",
            UNDATED,
            Place.of(SourceFile.nameOf(old) + " or " + SourceFile.nameOf(revised)),
            List.of(new Part(format == Format.PDF ? pages(title) : PageLayout.PLAIN, marked)));
    byte[] bytes =
        switch (format) {
          case PDF -> pdf(document, problems);
          case DOCX -> DocxWriter.write(document);
          case HTML -> HtmlWriter.write(document);
        };
    WholeFile.write(output, bytes);
    return TrackedChanges.count(marked);
  }

  private static byte[] pdf(Document document, Problems problems) {
    PdfFiling pages = PdfFiling.layOut(List.of(document), problems);
    problems.throwIfErrors();
    return pages.document(0);
  }

  /** Names the files by no more of their paths than tells them apart. */
  private static String title(Path old, Path revised) {
    Path one = old.toAbsolutePath().normalize();
    Path other = revised.toAbsolutePath().normalize();
    int names = 1;
    while (names < Math.min(one.getNameCount(), other.getNameCount())
        && !one.equals(other)
        && ending(one, names).equals(ending(other, names))) {
      names++;
    }
    return "Changes from " + ending(one, names) + " to " + ending(other, names);
  }

  private static String ending(Path path, int names) {
    return SourceFile.nameOf(path.subpath(path.getNameCount() - names, path.getNameCount()));
  }

  private static PageLayout pages(String title) {
    PageLayout.HeaderFooter furniture =
        new PageLayout.HeaderFooter(
            List.of(
                small(
                    Alignment.LEFT,
                    Inline.of(title + "\nDeletions are struck through and additions underlined.")),
                new Block.Rule()),
            List.of(
                small(
                    Alignment.CENTER,
                    List.of(
                        Inline.Text.of("Page "),
                        Inline.PageField.PAGE_NUMBER,
                        Inline.Text.of(" of "),
                        Inline.PageField.PAGE_COUNT))));
    return new PageLayout(
        PageLayout.Orientation.PORTRAIT, PageLayout.Placement.TOP, furniture, furniture);
  }

  private static Block small(Alignment alignment, List<Inline> content) {
    return new Block.Paragraph(Block.Paragraph.Style.SMALL, alignment, content);
  }
}
