package org.ratebook.io.excel.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;

/**
 * Makes up format codes, each with a value that suits it. It avoids those that LibreOffice shows
 * unlike Excel, which {@link ExcelFormatTest} has instead.
 */
final class RandomFormats {
  private final Random random;

  /** A code, and a {@link BigDecimal} or a {@link String} to show under it. */
  record Sample(String code, Object value) {}

  RandomFormats(long seed) {
    random = new Random(seed);
  }

  Sample next() {
    return switch (random.nextInt(12)) {
      case 0 -> withAmount(conditional(), false);
      case 1 -> withAmount(any("", "\"$\"", "[Red]") + scientific(), true);
      case 2 -> fraction();
      case 3 -> new Sample(date() + any("", " " + time()), moment(61, 80_000));
      case 4 -> new Sample(any(time(), elapsed()), moment(0, 40));
      case 5 -> new Sample(any("", "0;", "0;0;0;") + any(dressed("@"), "@\"-\"@"), "Zone 4");
      case 6 ->
          new Sample(
              dressed("General"),
              BigDecimal.valueOf(random.nextInt(2_000_000) - 1_000_000, random.nextInt(4)));
      case 7 -> fourSections();
      case 8 -> withAmount(section() + ";" + section() + ";" + section(), true);
      case 9 -> withAmount(section() + ";" + section(), true);
      default -> withAmount(dressed(decimal()), true);
    };
  }

  private Sample fourSections() {
    String code = String.join(";", section(), section(), section(), any("", "\"text\"", "_(@_)"));
    return any(withAmount(code, true), new Sample(code, "Zone 4"));
  }

  private String section() {
    return random.nextInt(6) > 0 ? dressed(decimal()) : any("", "\"n/a\"", "_(* \"none\"??_)");
  }

  private String conditional() {
    return any("[>=1000]", "[>100]", "[=1]", "[>0.5]")
        + dressed(decimal())
        + ";"
        + any("", "[>=1]" + dressed(decimal()) + ";", "[<0]\\(0.0\\);")
        + any("0.000", "#,##0\" small\"");
  }

  private String dressed(String core) {
    return any("", "", "", "[Red]", "[Color10]", "[$-409]")
        + any("", "", "\"$\"", "$", "_(\"$\"* ", "\\(", "\"a; 0 \"", "+")
        + (core.matches("[0#?,.]+") ? any("", "", "", "[$€-407]", "[$USD] ") : "")
        + core
        + any("", "", "_)", "\\)", "\" kV\"", "\\ \\M\\W", "\"%\"", "\\¢");
  }

  private String decimal() {
    if (random.nextInt(12) == 0) {
      return any("000\\-00\\-0000", "\\(###\\)\\ ###\\-####", "00000", "#\\ ##0", "0\".\"00");
    }
    return any("0", "#", "#,##0", "#,##0", "#,###", "000", "0,000", "??0", "###0")
        + any("", "", ".0", ".00", ".00", ".0000", ".0#", ".0??", ".000000")
        + any("", "", "", "", "%", "%", ",", ",,");
  }

  private String scientific() {
    return any("0", "0", "##0") + any("", ".0", ".00", ".0000") + any("E+00", "E+0", "E-00");
  }

  private Sample fraction() {
    BigDecimal value = BigDecimal.valueOf(random.nextInt(60_000) - 10_000, 3);
    return new Sample(any("# ", "0 ", "") + any("?/?", "??/??", "???/???", "?/8", "??/16"), value);
  }

  private String date() {
    String gap = any("\\/", "\\-", "\\ ", "\", \"", "\\.");
    return any("", "", "[$-409]", "ddd\\ ", "dddd\\,\\ ")
        + String.join(
            gap, any("m", "mm", "mmm", "mmmm", "mmmmm"), any("d", "dd"), any("yy", "yyyy"));
  }

  private String time() {
    return any("h", "hh") + any(":mm", ":mm:ss", ":m:s") + any("", " AM/PM");
  }

  private String elapsed() {
    return any("[h]:mm", "[hh]:mm:ss", "[m]:ss", "[s]", "mm:ss", "[h]:mm:ss.00", "mm:ss.0");
  }

  /**
   * The amount often ends in a half, where rounding is hardest. It never does if the code scales
   * it, since LibreOffice scales in binary and then rounds some halves down.
   */
  private Sample withAmount(String code, boolean signed) {
    if (random.nextInt(12) == 0) {
      return new Sample(code, any(BigDecimal.ZERO, BigDecimal.ONE, new BigDecimal("999.9996")));
    }
    long digits = random.nextLong((long) Math.pow(10, 1 + random.nextInt(12)));
    int last = code.matches(".*(%|,(?![#0])).*") ? any(1, 4, 6, 9) : any(5, random.nextInt(10));
    BigDecimal size = BigDecimal.valueOf(digits * 10 + last, 1 + random.nextInt(7));
    return new Sample(code, signed && random.nextInt(3) == 0 ? size.negate() : size);
  }

  /** A fifth past a whole second, since LibreOffice cuts short a fraction that Excel rounds. */
  private BigDecimal moment(int firstDay, int lastDay) {
    return BigDecimal.valueOf(random.nextLong(firstDay * 86_400L, lastDay * 86_400L) * 10 + 2, 1)
        .divide(BigDecimal.valueOf(86_400), MathContext.DECIMAL128);
  }

  @SafeVarargs
  private <T> T any(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
