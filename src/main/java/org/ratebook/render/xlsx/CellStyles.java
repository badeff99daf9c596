package org.ratebook.render.xlsx;

import java.util.IdentityHashMap;
import java.util.List;
import org.ratebook.calc.Format;
import org.ratebook.document.IndexedValues;
import org.ratebook.render.ooxml.Xml;
import org.ratebook.render.xlsx.CellStyle.Role;

/** A workbook's cell styles, each made once. Inputs are blue on yellow, as is the custom. */
final class CellStyles {
  private static final String TYPEFACE = "Arial";
  // Colors are ARGB, and opaque.
  private static final String BLACK = "FF000000";
  private static final String BLUE = "FF0000FF";
  private static final String RED = "FFC00000";
  private static final String GREY = "FF404040";
  private static final String HEADING_SHADE = "FFE3E7ED";
  private static final String INPUT_SHADE = "FFFFF9DB";
  private static final String STATED_SHADE = "FFF8CBAD";
  private static final String FAILURE_RED = "FFFF0000";

  /** The one conditional format, for a check that fails. */
  static final int FAILURE = 0;

  /** Lower numbers are Excel's built-in formats. */
  private static final int FIRST_OWN_FORMAT = 164;

  /** Excel takes the first two fills for its own, whatever they say. */
  private static final List<String> RESERVED_FILLS = List.of("none", "gray125");

  private static final List<String> SHADES = List.of(HEADING_SHADE, INPUT_SHADE, STATED_SHADE);

  private record Key(CellStyle style, boolean quoted) {}

  private record Font(int points, boolean bold, boolean italic, boolean underlined, String color) {}

  private final IdentityHashMap<CellStyle, Integer> unquoted = new IdentityHashMap<>();
  private final IndexedValues<Key> styles = new IndexedValues<>();
  private final IndexedValues<Font> fonts = new IndexedValues<>();
  private final IndexedValues<String> formats = new IndexedValues<>();

  CellStyles() {
    // Column widths are counted in the digits of the first font.
    fonts.numberOf(font(CellStyle.of(Role.LABEL)));
  }

  /**
   * The number by which a cell names a style. Number 0 is left for cells that have none.
   *
   * @param quoted whether the cell's text is marked as Excel marks text typed after an apostrophe,
   *     so that it stays text when edited
   */
  int of(CellStyle style, boolean quoted) {
    return quoted
        ? number(style, true)
        : unquoted.computeIfAbsent(style, own -> number(own, false));
  }

  private int number(CellStyle style, boolean quoted) {
    return 1 + styles.numberOf(new Key(style, quoted));
  }

  /** The styles part, once every cell has asked for its style. */
  String xml() {
    for (Key key : styles.all()) {
      fonts.numberOf(font(key.style()));
      formatNumber(key.style());
    }
    Xml xml = Xml.spreadsheet("styleSheet");
    writeFormats(xml);
    xml.open("fonts", "count", fonts.all().size());
    fonts.all().forEach(font -> write(xml, font));
    xml.close();
    writeFills(xml);
    writeBorders(xml);
    Object[] plain = {"numFmtId", 0, "fontId", 0, "fillId", 0, "borderId", 0};
    xml.open("cellStyleXfs", "count", 1).empty("xf", plain).close();
    xml.open("cellXfs", "count", 1 + styles.all().size()).empty("xf", plain).with("xfId", 0);
    styles.all().forEach(key -> write(xml, key.style(), key.quoted()));
    xml.close().open("cellStyles", "count", 1);
    xml.empty("cellStyle", "name", "Normal", "xfId", 0, "builtinId", 0).close();
    xml.open("dxfs", "count", 1).open("dxf").open("font").empty("b");
    return xml.empty("color", "rgb", FAILURE_RED).finish();
  }

  private void writeFormats(Xml xml) {
    if (formats.all().isEmpty()) {
      return;
    }
    xml.open("numFmts", "count", formats.all().size());
    for (String code : formats.all()) {
      xml.empty(
          "numFmt", "numFmtId", FIRST_OWN_FORMAT + formats.numberOf(code), "formatCode", code);
    }
    xml.close();
  }

  private static void writeFills(Xml xml) {
    xml.open("fills", "count", RESERVED_FILLS.size() + SHADES.size());
    for (String pattern : RESERVED_FILLS) {
      xml.open("fill").empty("patternFill", "patternType", pattern).close();
    }
    for (String shade : SHADES) {
      xml.open("fill").open("patternFill", "patternType", "solid");
      xml.empty("fgColor", "rgb", shade).close().close();
    }
    xml.close();
  }

  /** Border 0 is none, and border 1 a rule along the top. */
  private static void writeBorders(Xml xml) {
    xml.open("borders", "count", 2);
    for (String top : List.of("none", "thin")) {
      xml.open("border").empty("left").empty("right").empty("top", "style", top);
      xml.empty("bottom").empty("diagonal").close();
    }
    xml.close();
  }

  private void write(Xml xml, CellStyle style, boolean quoted) {
    Role role = style.role();

    xml.open("xf", "numFmtId", formatNumber(style), "fontId", fonts.numberOf(font(style)))
        .with("fillId", fill(role), "borderId", style.ruled() ? 1 : 0)
        .with("xfId", 0, "quotePrefix", quoted)
        .with("applyNumberFormat", true, "applyFont", true, "applyFill", true)
        .with("applyBorder", true, "applyAlignment", true);
    boolean heading = role == Role.SIDE_HEADING || role == Role.COLUMN_HEADING;
    xml.empty("alignment")
        .with("horizontal", style.format().isPresent() || role.isFlushRight() ? "right" : "left")
        .with("vertical", heading ? "bottom" : "top")
        .with("wrapText", style.format().isEmpty(), "indent", style.indent())
        .close();
  }

  private static void write(Xml xml, Font font) {
    xml.open("font").flag("b", font.bold()).flag("i", font.italic()).flag("u", font.underlined());
    xml.value("sz", font.points()).empty("color", "rgb", font.color());
    xml.value("name", TYPEFACE).close();
  }

  private int formatNumber(CellStyle style) {
    return style.format().map(own -> FIRST_OWN_FORMAT + formats.numberOf(code(own))).orElse(0);
  }

  private static Font font(CellStyle style) {
    Role role = style.role();
    String color =
        switch (role) {
          case INPUT, STATED, LINK -> BLUE;
          case MARK -> RED;
          case REFERENCE, COLUMN_REFERENCE, NOTE -> GREY;
          default -> BLACK;
        };
    boolean italic = role == Role.NOTE || role == Role.MARK;
    return new Font(role.points(), style.bold(), italic, role == Role.LINK, color);
  }

  private static int fill(Role role) {
    int first = RESERVED_FILLS.size();
    return switch (role) {
      case SIDE_HEADING, COLUMN_HEADING, COLUMN_REFERENCE -> first + SHADES.indexOf(HEADING_SHADE);
      case INPUT -> first + SHADES.indexOf(INPUT_SHADE);
      case STATED -> first + SHADES.indexOf(STATED_SHADE);
      default -> 0;
    };
  }

  /** "_)" leaves the room of a parenthesis, so that positives line up with negatives. */
  private static String code(Format format) {
    String digits = "#,##0" + (format.decimals() == 0 ? "" : "." + "0".repeat(format.decimals()));
    return switch (format.kind()) {
      case DOLLARS -> signed("\"$\"" + digits);
      case NUMBER -> signed(digits);
      // Without a third part, for zero, programs built on POI show 12.5% as 1,250%.
      case PERCENT -> signed(digits + "%") + ";" + digits + "%_)";
      case YEAR -> signed("0");
      case DATE -> "[$-409]mmmm\\ d\\,\\ yyyy\\ ";
    };
  }

  private static String signed(String size) {
    return size + "_);\\(" + size + "\\)";
  }
}
