package org.ratebook.publish.documents;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.Figure;
import org.ratebook.calc.Format;
import org.ratebook.calc.PopulatedWorkbook;
import org.ratebook.calc.WorkbookInput;
import org.ratebook.template.Fact;

/** What templates can print of the inputs and the text in the company's own workbooks. */
final class WorkbookFacts {
  private static final Format SHARE = new Format(Format.Kind.PERCENT, 1);

  private WorkbookFacts() {}

  /**
   * Nothing for a filing that has no table of inputs and quotes no cell, which may use the names
   * itself.
   */
  static Map<String, Fact> of(Calculation calculation) {
    List<PopulatedWorkbook> workbooks =
        calculation.worksheets().stream().flatMap(sheet -> sheet.workbook().stream()).toList();
    Map<String, String> texts = new LinkedHashMap<>();
    workbooks.forEach(workbook -> texts.putAll(workbook.texts()));
    List<Fact> inputs =
        workbooks.stream()
            .flatMap(workbook -> workbook.inputs().stream())
            .flatMap(
                input ->
                    calculation.figure(input.figure()).map(figure -> fact(input, figure)).stream())
            .toList();
    Map<String, Fact> facts = new LinkedHashMap<>();
    if (!texts.isEmpty()) {
      facts.put("texts", FilingFacts.group(texts));
    }
    // A text that lists the inputs is not at fault when their worksheet is.
    if (!inputs.isEmpty() || !calculation.broken().isEmpty()) {
      facts.put("workbook_inputs", new Fact.Items(inputs));
    }
    return facts;
  }

  /** Of a withheld input, nothing is said from which its value could be told. */
  private static Fact fact(WorkbookInput input, Figure figure) {
    Format format = figure.format();
    Optional<BigDecimal> used = figure.value();
    Optional<BigDecimal> before = input.lastYear().filter(shown -> used.isPresent());
    Optional<WorkbookInput.Cited> cited = input.cited().filter(shown -> used.isPresent());
    Optional<BigDecimal> filed = cited.flatMap(WorkbookInput.Cited::filed);
    boolean isAmount = format.kind() != Format.Kind.DATE && format.kind() != Format.Kind.YEAR;
    Optional<BigDecimal> change =
        used.filter(now -> isAmount).map(now -> now.subtract(before.orElse(BigDecimal.ZERO)));
    Map<String, Fact> about = new LinkedHashMap<>();
    BiConsumer<String, Optional<String>> text =
        (key, words) -> about.put(key, new Fact.Text(words.orElse("")));
    int mark = input.cell().lastIndexOf('!');
    text.accept("sheet", Optional.of(input.cell().substring(0, mark)));
    text.accept("cell", Optional.of(input.cell().substring(mark + 1)));
    text.accept("label", Optional.of(input.label()));
    text.accept("used", Optional.of(figure.inTable()));
    text.accept("last_year", before.map(format::inTable));
    text.accept("change", change.map(format::inTable));
    text.accept(
        "change_percent",
        change.flatMap(
            size ->
                before
                    .filter(base -> base.signum() != 0)
                    .map(base -> SHARE.inTable(size.divide(base, Decimals.CONTEXT)))));
    text.accept("citation", input.cited().map(its -> its.citation().replaceFirst("^Form 1 ", "")));
    text.accept("filed", filed.map(format::inTable));
    text.accept(
        "difference",
        filed.flatMap(reported -> used.map(now -> format.inTable(now.subtract(reported)))));
    text.accept("reason", used.map(shown -> input.reason()));
    about.put(
        "changed",
        new Fact.Flag(
            used.isEmpty() || before.filter(then -> then.compareTo(used.get()) == 0).isEmpty()));
    about.put(
        "departs",
        new Fact.Flag(
            cited.isPresent()
                && filed
                    .filter(reported -> reported.compareTo(used.orElseThrow()) == 0)
                    .isEmpty()));
    about.put(
        "footnotes",
        new Fact.Items(
            cited.stream()
                .flatMap(its -> its.footnotes().stream())
                .<Fact>map(Fact.Text::new)
                .toList()));
    return new Fact.Group(about);
  }
}
