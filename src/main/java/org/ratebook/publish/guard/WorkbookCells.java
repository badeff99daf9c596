package org.ratebook.publish.guard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Reads back the cells of a workbook that this program wrote. A general reader would take longer
 * than the writing did, and there is a workbook for each of thousands of customers.
 */
final class WorkbookCells {
  private static final Pattern TAB = Pattern.compile("<sheet [^>]*?name=\"([^\"]*)\"");
  private static final Pattern TEXT = Pattern.compile("<si><t[^>]*>([^<]*)<");
  private static final Pattern CELL = Pattern.compile("<c r=\"(\\w+)\"([^>]*)><v>([^<]+)<");

  private WorkbookCells() {}

  static List<OutputText.Piece> of(byte[] xlsx) {
    Map<String, String> parts = parts(xlsx);
    List<String> tabs = all(TAB, requireNonNull(parts.get("xl/workbook.xml")));
    List<String> texts = all(TEXT, requireNonNull(parts.get("xl/sharedStrings.xml")));
    List<OutputText.Piece> pieces = new ArrayList<>();
    for (int tab = 0; tab < tabs.size(); tab++) {
      Matcher cell =
          CELL.matcher(requireNonNull(parts.get("xl/worksheets/sheet" + (tab + 1) + ".xml")));
      while (cell.find()) {
        String where = "cell " + tabs.get(tab) + "!" + cell.group(1);
        pieces.add(
            cell.group(2).contains("t=\"s\"")
                ? new OutputText.Text(where, texts.get(Integer.parseInt(cell.group(3))))
                : new OutputText.Amount(where, new BigDecimal(cell.group(3))));
      }
    }
    return pieces;
  }

  private static List<String> all(Pattern pattern, String xml) {
    return pattern.matcher(xml).results().map(found -> unescaped(found.group(1))).toList();
  }

  private static String unescaped(String xml) {
    return xml.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&amp;", "&");
  }

  private static Map<String, String> parts(byte[] xlsx) {
    Map<String, String> parts = new HashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(xlsx))) {
      for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
        parts.put(part.getName(), new String(zip.readAllBytes(), UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return parts;
  }
}
