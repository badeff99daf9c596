package org.ratebook.io.excel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Workbook;

/** Parses a formula as a file holds it: ECMA-376, part 1, section 18.17. */
final class ExpressionParser {
  private static final String WORD = "[\\p{L}\\p{N}_.\\\\?]";

  private static final Pattern SHEETS =
      Pattern.compile(
          "'((?:[^']++|'')++)'!|((?:\\[[^\\]]++])?(?:(?!%1$s:)%2$s++(?::%2$s++)?)?)!"
              .formatted(SheetRange.CELL, WORD));
  private static final Pattern CELLS =
      Pattern.compile("(?:%s)(?!%s|[(\\[!])".formatted(SheetRange.ADDRESS, WORD));
  private static final Pattern TABLE =
      Pattern.compile(WORD + "++\\[(?:'.|[^\\[\\]']++|\\[(?:'.|[^\\]'])*+])*+]");
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
  private static final Pattern TEXT = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"");
  private static final Pattern ERROR =
      Pattern.compile("#(?:NULL!|DIV/0!|VALUE!|REF!|NAME\\?|NUM!|N/A)");
  private static final Pattern NAME = Pattern.compile(WORD + "++");
  private static final Pattern CROSSING = Pattern.compile("\\s++(?=[\\p{L}$'(_])");

  /** From the loosest to the tightest. Each works from left to right, even the power. */
  private static final List<List<String>> OPERATORS =
      List.of(
          List.of("<=", ">=", "<>", "=", "<", ">"),
          List.of("&"),
          List.of("+", "-"),
          List.of("*", "/"),
          List.of("^"));

  /** Excel allows 64 levels of functions. This also ends a name that refers to itself. */
  private static final int DEEPEST = 100;

  /** An address, and where it stands in the formula's text, not counting its sheet. */
  record WrittenAddress(int start, int end, SheetRange range) {}

  private final String text;
  private final Addresses addresses;
  private int depth;
  private int at;

  private ExpressionParser(String text, Addresses addresses, int depth) {
    this.text = text;
    this.addresses = addresses;
    this.depth = depth;
  }

  static ExcelExpression parse(String formula, SheetRange cell, Workbook workbook) {
    try {
      return new ExpressionParser(formula, new Addresses(workbook, cell), 0).whole();
    } catch (IllegalArgumentException unreadable) {
      return new ExcelExpression.Unreadable();
    }
  }

  /** The addresses in a formula. What is not understood is passed over, and so hides none. */
  static List<WrittenAddress> addressesIn(String formula, SheetRange cell, Workbook workbook) {
    return new ExpressionParser(formula, new Addresses(workbook, cell), 0).writtenAddresses();
  }

  static IllegalArgumentException unreadable() {
    return new IllegalArgumentException("not a formula that can be parsed");
  }

  private List<WrittenAddress> writtenAddresses() {
    List<WrittenAddress> written = new ArrayList<>();
    while (at < text.length()) {
      Optional<String> sheets = sheets();
      Optional<Matcher> cells = match(CELLS);
      if (cells.isPresent()) {
        written.add(
            new WrittenAddress(
                cells.get().start(), at, addresses.asWritten(sheets, cells.get().group())));
      } else if (match(TEXT).or(() -> match(TABLE)).or(() -> match(NAME)).isEmpty()) {
        at++;
      }
    }
    return written;
  }

  private ExcelExpression whole() {
    ExcelExpression whole = union();
    skipSpace();
    if (at < text.length()) {
      throw unreadable();
    }
    return whole;
  }

  private ExcelExpression union() {
    ExcelExpression left = binary(0);
    while (accept(",")) {
      left = ExcelExpression.Application.of(",", left, binary(0));
    }
    return left;
  }

  private ExcelExpression binary(int level) {
    if (level == OPERATORS.size()) {
      ExcelExpression operand = signed();
      while (accept("%")) {
        operand = ExcelExpression.Application.of("%", operand);
      }
      return operand;
    }
    ExcelExpression left = binary(level + 1);
    for (Optional<String> sign = operator(level); sign.isPresent(); sign = operator(level)) {
      left = ExcelExpression.Application.of(sign.get(), left, binary(level + 1));
    }
    return left;
  }

  private Optional<String> operator(int level) {
    return OPERATORS.get(level).stream().filter(this::accept).findFirst();
  }

  private ExcelExpression signed() {
    if (++depth > DEEPEST) {
      throw unreadable();
    }
    ExcelExpression signed =
        accept("-")
            ? ExcelExpression.Application.of(ExcelExpression.Application.NEGATE, signed())
            : accept("+") ? signed() : ranged();
    depth--;
    return signed;
  }

  private ExcelExpression ranged() {
    ExcelExpression left = primary();
    while (true) {
      if (match(CROSSING).isPresent()) {
        left = ExcelExpression.Application.of(" ", left, primary());
      } else if (accept(":")) {
        left = ExcelExpression.Application.of(":", left, primary());
      } else {
        return left;
      }
    }
  }

  private ExcelExpression primary() {
    if (accept("(")) {
      ExcelExpression inner = union();
      expect(")");
      return new ExcelExpression.Parenthesized(inner);
    }
    if (accept("{")) {
      return array();
    }
    Optional<String> sheets = sheets();
    return match(CELLS)
        .flatMap(found -> cells(sheets, found))
        .or(() -> literal().map(ExcelExpression.Constant::new))
        .or(() -> match(TABLE).map(found -> addresses.table(sheets, found.group())))
        .orElseGet(() -> word(sheets));
  }

  private Optional<String> sheets() {
    return match(SHEETS)
        .map(found -> found.group(1) == null ? found.group(2) : found.group(1).replace("''", "'"));
  }

  /** A word such as ZZZ1 looks like a cell, and is a name since no sheet is that wide. */
  private Optional<ExcelExpression> cells(Optional<String> sheets, Matcher found) {
    Optional<ExcelExpression> cells = addresses.cells(sheets, found.group());
    if (cells.isEmpty()) {
      at = found.start();
    }
    return cells;
  }

  private Optional<ValueEval> literal() {
    return match(NUMBER)
        .<ValueEval>map(found -> new NumberEval(Double.parseDouble(found.group())))
        .or(() -> match(TEXT).map(found -> new StringEval(found.group(1).replace("\"\"", "\""))))
        .or(() -> match(ERROR).map(found -> error(found.group())));
  }

  private ValueEval error(String written) {
    // A reference to a deleted sheet keeps its cells: #REF!A1.
    match(CELLS);
    return ErrorEval.valueOf(FormulaError.forString(written).getCode());
  }

  private ExcelExpression word(Optional<String> sheets) {
    String word = match(NAME).orElseThrow(ExpressionParser::unreadable).group();
    String upper = word.toUpperCase(Locale.ROOT);
    if (text.startsWith("(", at)) {
      return call(upper.replaceFirst("^(?:_XLFN\\.|_XLWS\\.|__XLUDF\\.)+", ""));
    }
    if (upper.equals("TRUE") || upper.equals("FALSE")) {
      return new ExcelExpression.Constant(BoolEval.valueOf(upper.equals("TRUE")));
    }
    return named(sheets, word);
  }

  private ExcelExpression named(Optional<String> sheets, String word) {
    return addresses.name(
        sheets, word, (meaning, inName) -> new ExpressionParser(meaning, inName, depth).whole());
  }

  private ExcelExpression call(String name) {
    expect("(");
    List<ExcelExpression> arguments = new ArrayList<>();
    if (!accept(")")) {
      do {
        skipSpace();
        boolean omitted = text.startsWith(",", at) || text.startsWith(")", at);
        arguments.add(
            omitted
                ? new ExcelExpression.WithFeature(
                    FormulaFeature.OMITTED_ARGUMENT,
                    new ExcelExpression.Constant(MissingArgEval.instance))
                : binary(0));
      } while (accept(","));
      expect(")");
    }
    if (name.equals(ExcelExpression.Application.GOOGLE_STAND_IN) && arguments.size() == 1) {
      return ExcelExpression.Application.of(
          name, new ExpressionParser(joined(arguments.get(0)), addresses, depth).whole());
    }
    // A function that is defined as a name reads the cells in its definition too.
    if (addresses.definesFunction(name)) {
      arguments.add(named(Optional.empty(), name));
    }
    return new ExcelExpression.Application(name, arguments);
  }

  /** Google Sheets exports a formula that Excel lacks as text, in pieces if it is long. */
  private static String joined(ExcelExpression pieces) {
    if (pieces instanceof ExcelExpression.Constant piece
        && piece.value() instanceof StringEval words) {
      return words.getStringValue();
    }
    if (pieces instanceof ExcelExpression.Application join && join.name().equals("&")) {
      return joined(join.arguments().get(0)) + joined(join.arguments().get(1));
    }
    throw unreadable();
  }

  private ExcelExpression array() {
    List<ValueEval> values = new ArrayList<>();
    int rows = 0;
    do {
      rows++;
      do {
        boolean negative = accept("-");
        if (!(primary() instanceof ExcelExpression.Constant constant)) {
          throw unreadable();
        }
        values.add(
            negative && constant.value() instanceof NumberEval number
                ? new NumberEval(-number.getNumberValue())
                : constant.value());
      } while (accept(","));
    } while (accept(";"));
    expect("}");
    return new ExcelExpression.ArrayConstant(rows, values.size() / rows, values);
  }

  private Optional<Matcher> match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    at = matcher.end();
    return Optional.of(matcher);
  }

  private void skipSpace() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private boolean accept(String sign) {
    skipSpace();
    boolean found = text.startsWith(sign, at);
    at += found ? sign.length() : 0;
    return found;
  }

  private void expect(String sign) {
    if (!accept(sign)) {
      throw unreadable();
    }
  }
}
