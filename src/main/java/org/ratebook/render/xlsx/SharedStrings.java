package org.ratebook.render.xlsx;

import java.util.HexFormat;
import java.util.regex.Pattern;
import org.ratebook.document.IndexedValues;
import org.ratebook.render.ooxml.Xml;

/** A workbook's texts, each saved once. */
final class SharedStrings {
  /** What XML cannot hold, and what would be read as the _xHHHH_ that stands in for it. */
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private final IndexedValues<String> texts = new IndexedValues<>();

  int numberOf(String text) {
    return texts.numberOf(text);
  }

  String xml() {
    Xml xml = Xml.spreadsheet("sst");
    for (String text : texts.all()) {
      xml.open("si").open("t");
      if (!text.equals(text.strip()) || text.contains("\n")) {
        xml.with("xml:space", "preserve");
      }
      xml.text(escaped(text)).close().close();
    }
    return xml.finish();
  }

  static String escaped(String text) {
    return NEEDS_ESCAPE
        .matcher(text)
        .replaceAll(found -> "_x" + HEX.toHexDigits(found.group().charAt(0)) + "_");
  }
}
