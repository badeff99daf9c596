package org.ratebook.render.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratebook.document.Alignment;
import org.ratebook.document.Inline;
import org.ratebook.document.SheetPage;
import org.ratebook.document.SheetPage.Box;
import org.ratebook.document.SheetPage.Wrapping;
import org.ratebook.document.Typeface;

/** In ten-point Courier, every character is six points wide. */
class FittedTextTest {
  @Test
  void textThatHasRoomKeepsItsSizeAndItsLeadingSpaces() {
    FittedText text = fitted("  Plant   ", 46, 12, Wrapping.NONE);

    assertThat(text.size()).isEqualTo(10);
    assertThat(lines(text)).containsExactly("  Plant");
  }

  @Test
  void aNumberTooWideForItsCellIsMadeSmaller() {
    FittedText text = fitted("1,234,567,890", 60, 12, Wrapping.NONE);

    assertThat(lines(text)).containsExactly("1,234,567,890");
    assertThat(text.size() * 0.6 * 13).isBetween(55.0, 60.0);
  }

  @Test
  void wrappedTextBreaksAtSpacesAndAtItsOwnLineEnds() {
    FittedText text = fitted("Net plant in service\nTotal", 65, 40, Wrapping.WRAPPED);

    assertThat(text.size()).isEqualTo(10);
    assertThat(lines(text)).containsExactly("Net plant", "in service", "Total");
  }

  @Test
  void wrappedTextShrinksUntilItsRowHoldsEveryLine() {
    FittedText text = fitted("one\ntwo\nthree", 65, 20, Wrapping.WRAPPED);

    assertThat(lines(text)).containsExactly("one", "two", "three");
    assertThat(text.size() * 3).isBetween(17.0, 20.0);
  }

  private static FittedText fitted(String words, double width, double height, Wrapping wrapping) {
    Box box = new Box(0, 0, width, height);
    SheetPage.Style style =
        new SheetPage.Style(Typeface.MONO, 10, Alignment.LEFT, SheetPage.Level.BOTTOM, 0, wrapping);
    return FittedText.of(new SheetPage.Text(box, box, List.of(), Inline.of(words), style));
  }

  private static List<String> lines(FittedText text) {
    return text.lines().stream().map(line -> Inline.plainText(List.copyOf(line))).toList();
  }
}
