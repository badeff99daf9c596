package org.ratebook.publish.redline;

import java.nio.charset.StandardCharsets;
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
import org.ratebook.io.text.PlainText;
import org.ratebook.io.text.StatuteIndents;
import org.ratebook.io.word.WordReader;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.render.docx.DocxWriter;
import org.ratebook.render.html.HtmlWriter;
import org.ratebook.render.pdf.PdfFiling;
import org.ratebook.template.markdown.Markdown;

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
    Optional<List<Block>> before = problems.attempt(() -> read(old, problems));
    Optional<List<Block>> after = problems.attempt(() -> read(revised, problems));
    problems.run(() -> WholeFile.refuseInputs(output, List.of(old, revised)));
    problems.throwIfErrors();
    List<Block> earlier =
        isWord(old) || isWord(revised)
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
    String key = title + "\nDeletions are struck through and additions underlined.";
    List<Inline> page =
        List.of(
            Inline.Text.of("Page "),
            Inline.PageField.PAGE_NUMBER,
            Inline.Text.of(" of "),
            Inline.PageField.PAGE_COUNT);
    PageLayout.HeaderFooter furniture =
        new PageLayout.HeaderFooter(
            List.of(small(Alignment.LEFT, Inline.of(key)), new Block.Rule()),
            List.of(small(Alignment.CENTER, page)));
    return new PageLayout(
        PageLayout.Orientation.PORTRAIT, PageLayout.Placement.TOP, furniture, furniture);
  }

  private static Block small(Alignment alignment, List<Inline> content) {
    return new Block.Paragraph(Block.Paragraph.Style.SMALL, alignment, content);
  }

  /** Reads one side of a comparison. */
  private static List<Block> read(Path path, Problems problems) {
    SourceFile file = SourceFile.read(path);
    List<Block> blocks =
        isWord(path) ? WordReader.read(file, WordReader.Use.COMPARISON, problems) : readText(file);
    if (blocks.isEmpty()) {
      problems.warning(
          file.place(),
          "this file is empty, so all of the other one is marked",
          "Unless the text is new or cancelled, check that the file was saved.");
    }
    return blocks;
  }

  private static boolean isWord(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".docx");
  }

  private static List<Block> readText(SourceFile file) {
    refuseOtherFormats(file);
    String text = file.text();
    return file.hasExtension("md") || file.hasExtension("markdown")
        ? Markdown.asTyped(text)
        : PlainText.read(text);
  }

  private static void refuseOtherFormats(SourceFile file) {
    byte[] bytes = file.bytes();
    String start = new String(bytes, 0, Math.min(bytes.length, 8), StandardCharsets.ISO_8859_1);
    if (start.startsWith("%PDF-")) {
      throw new ProblemException(
          file.place(),
          "this is a PDF, and only Word, Markdown and plain text can be compared",
          "Save the document that it was made from as .docx or plain text, and compare that.");
    }
    if (Stream.of("PK\3\4", "\320\317\21\340", "{\\rtf").anyMatch(start::startsWith)) {
      throw new ProblemException(
          file.place(),
          "this is an Office file, but not a Word document named .docx",
          "In Word, choose File, Save As, and the type Word Document (.docx).");
    }
  }
}
