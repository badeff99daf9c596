package org.ratebook.io.excel.print;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HeaderFooter;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.ratebook.calc.PrintedWorkbook;
import org.ratebook.calc.PrintedWorkbook.Run;
import org.ratebook.calc.PrintedWorkbook.Style;
import org.ratebook.calc.PrintedWorkbook.Text;

/**
 * Reads the header and footer of one page, with codes such as {@code &P} (ECMA-376 18.3.1.39).
 *
 * @param opensSheet whether it is the sheet's first page
 * @param date stands in for the day of printing
 */
record HeaderFooterCodes(
    Sheet sheet, String file, LocalDate date, boolean opensSheet, int number, int count) {
  private static final Pattern CODE =
      Pattern.compile("(?s)&(\"[^\"]*\"|\\d{1,3}|K[\\p{XDigit}+-]{6}|P[+-]\\d{1,4}|.)|[^&]+");

  private static final Map<Character, Style> TOGGLES =
      Map.of(
          'B', Style.BOLD,
          'I', Style.ITALIC,
          'U', Style.UNDERLINE,
          'E', Style.UNDERLINE,
          'S', Style.STRIKETHROUGH,
          'X', Style.SUPERSCRIPT,
          'Y', Style.SUBSCRIPT);

  /** The codes of the header, or else of the footer. */
  String written(boolean header) {
    if (!(sheet instanceof XSSFSheet xlsx)) {
      HeaderFooter own = header ? sheet.getHeader() : sheet.getFooter();
      return "&L" + own.getLeft() + "&C" + own.getCenter() + "&R" + own.getRight();
    }
    var all = xlsx.getCTWorksheet().getHeaderFooter();
    String codes;
    if (all == null) {
      codes = "";
    } else if (opensSheet && all.getDifferentFirst()) {
      codes = header ? all.getFirstHeader() : all.getFirstFooter();
    } else if (number % 2 == 0 && all.getDifferentOddEven()) {
      codes = header ? all.getEvenHeader() : all.getEvenFooter();
    } else {
      codes = header ? all.getOddHeader() : all.getOddFooter();
    }
    return Objects.toString(codes, "").replace("_x000D_", "").replaceAll("_x000[aA]_", "\n");
  }

  boolean hasPicture() {
    return CODE.matcher(written(true) + written(false))
        .results()
        .anyMatch(code -> code.group().equals("&G"));
  }

  PrintedWorkbook.HeaderFooter read(boolean header, double margin) {
    List<Section> sections = List.of(new Section(), new Section(), new Section());
    Section open = sections.get(1);
    for (Matcher match = CODE.matcher(written(header)); match.find(); ) {
      String code = match.group(1);
      if (code == null) {
        open.add(match.group());
      } else if ("LCR".contains(code)) {
        open = sections.get("LCR".indexOf(code));
      } else {
        open.apply(code);
      }
    }
    return new PrintedWorkbook.HeaderFooter(
        margin, sections.get(0).text(), sections.get(1).text(), sections.get(2).text());
  }

  /** The time, the folder, a picture and a color print nothing. */
  private String field(String code) {
    return switch (code.charAt(0)) {
      case 'P' ->
          Integer.toString(number + (code.length() > 1 ? Integer.parseInt(code.substring(1)) : 0));
      case 'N' -> Integer.toString(count);
      case 'A' -> sheet.getSheetName();
      case 'F' -> file.substring(file.lastIndexOf('/') + 1);
      case 'D' -> date.getMonthValue() + "/" + date.getDayOfMonth() + "/" + date.getYear();
      case '&' -> "&";
      default -> "";
    };
  }

  /** The left, the center or the right. All of it takes the font of its first words. */
  private final class Section {
    private final Font usual = sheet.getWorkbook().getFontAt(0);
    private final List<Run> runs = new ArrayList<>();
    private final Set<Style> styles = EnumSet.noneOf(Style.class);
    private String font = usual.getFontName();
    private double size = FontRun.size(usual);

    void add(String words) {
      if (!words.isEmpty()) {
        runs.add(new Run(words, Set.copyOf(styles)));
      }
    }

    void apply(String code) {
      Style toggled = TOGGLES.get(code.charAt(0));
      if (toggled != null) {
        set(toggled, !styles.contains(toggled));
      } else if (code.length() > 1 && code.startsWith("\"")) {
        String name = code.substring(1).split("[,\"]", -1)[0];
        font = name.equals("-") || !isBlank() ? font : name;
        set(Style.BOLD, code.toLowerCase(Locale.ROOT).contains("bold"));
        set(Style.ITALIC, code.toLowerCase(Locale.ROOT).contains("italic"));
      } else if (code.matches("\\d+")) {
        size = isBlank() ? Math.max(1, Integer.parseInt(code)) : size;
      } else {
        add(field(code));
      }
    }

    private void set(Style style, boolean on) {
      styles.remove(style);
      if (on) {
        styles.add(style);
      }
    }

    private boolean isBlank() {
      return runs.stream().allMatch(run -> run.text().isBlank());
    }

    Text text() {
      return new Text("", isBlank() ? List.of() : List.copyOf(runs), font, size);
    }
  }
}
