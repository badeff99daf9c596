package org.ratebook.io.excel.print;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.ComparisonOperator;
import org.apache.poi.ss.usermodel.ConditionType;
import org.apache.poi.ss.usermodel.ConditionalFormatting;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.print.CellColors.Rgb;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Finds the cells whose conditional formats may do more than highlight them. */
final class ConditionalFormats {
  private static final Pattern CONSTANT = Pattern.compile("-?\\d+(\\.\\d+)?");

  private record Rule(List<CellRangeAddress> ranges, BiPredicate<Cell, CellValue> alters) {}

  private final List<Rule> rules = new ArrayList<>();
  private final CellColors colors;

  ConditionalFormats(Sheet sheet) {
    colors = new CellColors(sheet.getWorkbook());
    SheetConditionalFormatting all = sheet.getSheetConditionalFormatting();
    for (int i = 0; i < all.getNumConditionalFormattings(); i++) {
      ConditionalFormatting group = all.getConditionalFormattingAt(i);
      for (int r = 0; r < group.getNumberOfRules(); r++) {
        ConditionalFormattingRule rule = group.getRule(r);
        rules.add(
            new Rule(
                List.of(group.getFormattingRanges()),
                (cell, value) -> mayHold(rule, value) && (rewrites(rule) || hides(rule, cell))));
      }
    }
    if (sheet instanceof XSSFSheet xlsx && xlsx.getCTWorksheet().isSetExtLst()) {
      descendants((Element) xlsx.getCTWorksheet().getExtLst().getDomNode(), "conditionalFormatting")
          .filter(ConditionalFormats::extensionMayAlter)
          .forEach(group -> rules.add(new Rule(ranges(group), (cell, value) -> true)));
    }
  }

  boolean mayAlter(Cell cell, CellValue value) {
    return rules.stream()
        .filter(rule -> rule.ranges().stream().anyMatch(range -> range.isInRange(cell)))
        .anyMatch(rule -> rule.alters().test(cell, value));
  }

  /** Only a comparison of a number with constants is worked out. Any other rule may hold. */
  private static boolean mayHold(ConditionalFormattingRule rule, CellValue value) {
    if (!ConditionType.CELL_VALUE_IS.equals(rule.getConditionType())
        || !(value instanceof CellValue.Amount amount)) {
      return true;
    }
    List<String> limits =
        Stream.of(rule.getFormula1(), rule.getFormula2()).filter(Objects::nonNull).toList();
    if (limits.isEmpty() || !limits.stream().allMatch(CONSTANT.asMatchPredicate())) {
      return true;
    }
    int order = amount.decimal().compareTo(new BigDecimal(limits.get(0)));
    int toLast = amount.decimal().compareTo(new BigDecimal(limits.get(limits.size() - 1)));
    return switch (rule.getComparisonOperation()) {
      case ComparisonOperator.EQUAL -> order == 0;
      case ComparisonOperator.NOT_EQUAL -> order != 0;
      case ComparisonOperator.GT -> order > 0;
      case ComparisonOperator.GE -> order >= 0;
      case ComparisonOperator.LT -> order < 0;
      case ComparisonOperator.LE -> order <= 0;
      case ComparisonOperator.BETWEEN -> order * toLast <= 0;
      case ComparisonOperator.NOT_BETWEEN -> order * toLast > 0;
      default -> true;
    };
  }

  private static boolean rewrites(ConditionalFormattingRule rule) {
    return rule.getNumberFormat() != null
        || (rule.getFontFormatting() != null && rule.getFontFormatting().isStruckout())
        || (rule.getDataBarFormatting() != null && rule.getDataBarFormatting().isIconOnly())
        || (rule.getMultiStateFormatting() != null && rule.getMultiStateFormatting().isIconOnly());
  }

  private boolean hides(ConditionalFormattingRule rule, Cell cell) {
    Rgb text =
        Optional.ofNullable(rule.getFontFormatting())
            .flatMap(font -> colors.of(font.getFontColor()))
            .orElseGet(() -> colors.text(FontRun.fontOf(cell), OptionalInt.empty()));
    // Unlike a cell's own fill, a rule's plain fill is its pattern's background color.
    return Optional.ofNullable(rule.getPatternFormatting())
        .flatMap(fill -> colors.of(fill.getFillBackgroundColorColor()))
        .or(() -> colors.background(cell))
        .filter(text::blendsWith)
        .isPresent();
  }

  /** Excel keeps a rule that reads another sheet in an extension, which POI does not read. */
  private static boolean extensionMayAlter(Element group) {
    return descendants(group, "numFmt").findAny().isPresent()
        || descendants(group, "strike").anyMatch(on -> !on.getAttribute("val").matches("0|false"))
        || descendants(group, "font")
            .anyMatch(font -> descendants(font, "color").findAny().isPresent())
        || descendants(group, "*").anyMatch(any -> any.getAttribute("showValue").equals("0"));
  }

  private static List<CellRangeAddress> ranges(Element group) {
    return descendants(group, "sqref")
        .flatMap(list -> Stream.ofNullable(list.getFirstChild()))
        .flatMap(text -> Stream.of(text.getNodeValue().strip().split(" +")))
        .map(CellRangeAddress::valueOf)
        .toList();
  }

  private static Stream<Element> descendants(Element parent, String name) {
    NodeList found = parent.getElementsByTagNameNS("*", name);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
  }
}
