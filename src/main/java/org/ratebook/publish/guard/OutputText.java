package org.ratebook.publish.guard;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ratebook.document.Document;
import org.ratebook.problem.Place;

/**
 * The words and numbers in one output file. A PDF, Word file, web page or e-mail is read from the
 * document that it is written from, so that a check, which writes none, finds what a build does.
 *
 * @param source the file that its author would change
 * @param pieces read only if there is something to search for
 */
public record OutputText(Place source, Supplier<List<Piece>> pieces) {
  /** A paragraph or a cell. */
  public sealed interface Piece {
    /** Such as "cell Rates!D5" or "page 3"; empty where the words around a number must show it. */
    String where();
  }

  /** Words. */
  public record Text(String where, String text) implements Piece {}

  /** A cell that holds a number. */
  record Amount(String where, BigDecimal value) implements Piece {}

  /** All of a document, with its title, running heads, footnotes, charts and deleted words. */
  public static OutputText ofDocument(Document document) {
    return new OutputText(document.source(), () -> DocumentText.of(document));
  }

  /** The cells of a workbook, but for formulas, which read only other cells. */
  public static OutputText ofWorkbook(Place source, Supplier<byte[]> xlsx) {
    return new OutputText(source, () -> WorkbookCells.of(xlsx.get()));
  }

  /** Texts that are counted from 1, such as the lines of a CSV file or the pages of a PDF. */
  public static OutputText ofNumbered(Place source, String noun, Supplier<List<String>> texts) {
    return new OutputText(
        source,
        () -> {
          List<Piece> pieces = new ArrayList<>();
          texts.get().forEach(text -> pieces.add(new Text(noun + " " + (pieces.size() + 1), text)));
          return pieces;
        });
  }

  /** The same without its numeric cells. */
  public OutputText wordsAlone() {
    return new OutputText(
        source, () -> pieces.get().stream().filter(Text.class::isInstance).toList());
  }

  /** Its paragraphs and cells of text. */
  public Stream<String> texts() {
    return pieces.get().stream()
        .flatMap(piece -> piece instanceof Text words ? Stream.of(words.text()) : Stream.empty());
  }

  /** The numbers in a text, other than years and parts of dates, citations and identifiers. */
  public static Stream<WrittenNumber> numeralsIn(String text) {
    return WrittenNumber.in(text).stream().map(WrittenNumber.Found::numeral);
  }
}
