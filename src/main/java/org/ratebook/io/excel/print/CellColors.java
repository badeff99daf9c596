package org.ratebook.io.excel.print;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.hssf.util.HSSFColor;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Color;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Works out the colors of text and backgrounds, to tell whether the text can be seen. */
record CellColors(Workbook workbook) {
  /** A file's palette has eight fixed colors before [Color1]. */
  private static final int PALETTE_OFFSET = 7;

  private static final int AUTOMATIC_INDEX = 64;

  /** A color's red, green and blue, each from 0 to 255. */
  record Rgb(int red, int green, int blue) {
    static final Rgb BLACK = new Rgb(0, 0, 0);
    static final Rgb WHITE = new Rgb(255, 255, 255);

    /** Excel's palest gray is 13 from white, and text in it is as good as hidden. */
    private static final int LEAST_VISIBLE_DIFFERENCE = 16;

    boolean blendsWith(Rgb other) {
      return IntStream.of(red - other.red, green - other.green, blue - other.blue)
          .allMatch(difference -> Math.abs(difference) < LEAST_VISIBLE_DIFFERENCE);
    }
  }

  /** The color of text, which its number format may set in place of its font. */
  Rgb text(Font font, OptionalInt fromFormat) {
    if (fromFormat.isPresent()) {
      return fromPalette(fromFormat.getAsInt() + PALETTE_OFFSET).orElse(Rgb.BLACK);
    }
    return (font instanceof XSSFFont xssf
            ? of(xssf.getXSSFColor())
            : fromPalette(((HSSFFont) font).getColor()))
        .orElse(Rgb.BLACK);
  }

  /** Nothing if the background is not one plain color, or comes from the style of a table. */
  Optional<Rgb> background(Cell cell) {
    CellStyle style = cell.getCellStyle();
    if (style.getFillPattern() == FillPatternType.SOLID_FOREGROUND) {
      return of(style.getFillForegroundColorColor());
    }
    boolean inTable =
        cell.getSheet() instanceof XSSFSheet sheet
            && sheet.getTables().stream()
                .anyMatch(table -> table.getStyleName() != null && isHeading(table, cell));
    return style.getFillPattern() != FillPatternType.NO_FILL || inTable || hasGradient(style)
        ? Optional.empty()
        : Optional.of(Rgb.WHITE);
  }

  /** A style's plain fill as 0xRRGGBB, unless it is white. Patterns and gradients give nothing. */
  OptionalInt fill(CellStyle style) {
    if (style.getFillPattern() != FillPatternType.SOLID_FOREGROUND) {
      return OptionalInt.empty();
    }
    return of(style.getFillForegroundColorColor()).stream()
        .filter(color -> !color.equals(Rgb.WHITE))
        .mapToInt(color -> color.red << 16 | color.green << 8 | color.blue)
        .findFirst();
  }

  private static boolean isHeading(Table table, Cell cell) {
    return table.contains(cell)
        && cell.getRowIndex() < table.getStartRowIndex() + table.getHeaderRowCount();
  }

  private boolean hasGradient(CellStyle style) {
    return workbook instanceof XSSFWorkbook xlsx
        && style instanceof XSSFCellStyle xssf
        && xlsx.getStylesSource()
            .getFillAt((int) xssf.getCoreXf().getFillId())
            .getCTFill()
            .isSetGradientFill();
  }

  /** Nothing for the automatic color. */
  Optional<Rgb> of(@Nullable Color color) {
    if (color instanceof HSSFColor indexed) {
      return fromPalette(indexed.getIndex());
    }
    if (!(color instanceof XSSFColor xssf) || xssf.isAuto()) {
      return Optional.empty();
    }
    if (xssf.isIndexed()) {
      return fromPalette(xssf.getIndexed());
    }
    XSSFColor base = xssf;
    if (xssf.isThemed()) {
      if (!(workbook instanceof XSSFWorkbook xlsx) || xlsx.getTheme() == null) {
        return xssf.getTheme() == 0
            ? Optional.of(tinted(new byte[] {-1, -1, -1}, xssf.getTint()))
            : Optional.empty();
      }
      base = xlsx.getTheme().getThemeColor(xssf.getTheme());
    }
    return Optional.ofNullable(base).map(XSSFColor::getRGB).map(rgb -> tinted(rgb, xssf.getTint()));
  }

  private Optional<Rgb> fromPalette(int index) {
    if (index >= AUTOMATIC_INDEX) {
      return Optional.empty();
    }
    if (workbook instanceof XSSFWorkbook xlsx) {
      return Optional.ofNullable(xlsx.getStylesSource().getIndexedColors().getRGB(fixed(index)))
          .map(rgb -> tinted(rgb, 0));
    }
    return Optional.ofNullable(((HSSFWorkbook) workbook).getCustomPalette().getColor(fixed(index)))
        .map(HSSFColor::getTriplet)
        .map(rgb -> new Rgb(rgb[0], rgb[1], rgb[2]));
  }

  /** POI does not know the eight fixed colors, which the palette usually starts with too. */
  private static int fixed(int index) {
    return index <= PALETTE_OFFSET ? index + PALETTE_OFFSET + 1 : index;
  }

  /** The last three bytes, moved toward white by a positive tint or toward black by a negative. */
  private static Rgb tinted(byte[] bytes, double tint) {
    int[] parts =
        IntStream.range(bytes.length - 3, bytes.length)
            .map(i -> Byte.toUnsignedInt(bytes[i]))
            .map(part -> (int) Math.round(part + tint * (tint < 0 ? part : 255 - part)))
            .toArray();
    return new Rgb(parts[0], parts[1], parts[2]);
  }
}
