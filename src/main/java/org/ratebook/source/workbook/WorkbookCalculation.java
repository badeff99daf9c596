package org.ratebook.source.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.usermodel.Workbook;
import org.ratebook.calc.Dates;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.Origin;
import org.ratebook.calc.PopulatedWorkbook;
import org.ratebook.calc.PrintedSheet;
import org.ratebook.calc.PrintedWorkbook;
import org.ratebook.calc.WorkbookInput;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.OwnWorkbook;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.io.excel.CellDependencies;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.excel.WorkbookLookups;
import org.ratebook.io.excel.print.SheetPrinter;
import org.ratebook.io.excel.print.WorkbookPrinter;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.office.OfficeFiles;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** A workbook that takes a worksheet's inputs and gives back its results. The file is only read. */
final class WorkbookCalculation implements OwnWorkbook {
  private final WorksheetPlan plan;
  private final WorkbookKind.Keys keys;
  private final List<WorkbookInput> inputs;
  private final SourceFile file;
  private final Workbook workbook;
  private final NamedCells names;
  private final Recalculation recalculation;
  private final CellDependencies dependencies;
  private final Map<SheetRange, SheetRange> readingAnywhere = new HashMap<>();
  private final Map<FigureName, List<FigureName>> under = new HashMap<>();
  private final Map<SheetRange, CellValue> given = new LinkedHashMap<>();
  private final Map<SheetRange, String> remarks = new HashMap<>();

  WorkbookCalculation(
      WorksheetPlan plan,
      SourceFile file,
      Workbook workbook,
      WorkbookKind.Keys keys,
      List<WorkbookInput> inputs) {
    this.plan = plan;
    this.file = file;
    this.workbook = workbook;
    this.keys = keys;
    this.inputs = inputs;
    this.names = new NamedCells(plan.name(), plan.model(), file.name(), workbook);
    this.recalculation = new Recalculation(file.name(), workbook);
    this.dependencies = recalculation.dependencies();
    dependencies
        .readingAnywhere()
        .forEach(area -> dependencies.spread(List.of(area), area, readingAnywhere));
  }

  /** The same plan, with its results and its axes' keys taken from a workbook. */
  WorksheetPlan plan() {
    return plan.calculatedBy(this, names.axes());
  }

  /** Whether a line of the worksheet puts a figure in a cell. */
  boolean isEntered(SheetRange cell) {
    return names.isEntered(cell);
  }

  synchronized void enterText(SheetRange cell, CellValue text) {
    recalculation.enter(cell, text);
  }

  @Override
  public synchronized void enter(Figure figure) {
    SheetRange cell = names.cells().get(figure.name());
    if (cell == null) {
      return;
    }
    BigDecimal value =
        figure
            .value()
            .orElseThrow(
                () ->
                    new ProblemException(
                        figure.origin().place(),
                        figure.name() + " is not available, and " + cell + " needs it",
                        "A workbook would take a blank for zero. Give the value."));
    recalculation.enter(
        cell, new CellValue.Amount(value.subtract(epoch(figure.format())).doubleValue()));
    if (figure.origin() instanceof Origin.Replaced) {
      remarks.put(
          cell, cell + " is replaced for this run with --set; not the filing's own figure.");
    } else if (figure.origin() instanceof Origin.Stated stated) {
      remarks.put(cell, cell + " is stated, not computed. " + stated.reason());
    }
  }

  private BigDecimal epoch(Format format) {
    return format.kind() == Format.Kind.DATE ? WorkbookLookups.firstDay(workbook) : BigDecimal.ZERO;
  }

  @Override
  public synchronized List<FigureName> under(FigureName figure) {
    return under.computeIfAbsent(
        figure,
        name ->
            names
                .figureIn(cellOf(name))
                .filter(input -> !input.equals(name))
                .map(List::of)
                .orElseGet(() -> nearestNamed(cellOf(name))));
  }

  private SheetRange cellOf(FigureName figure) {
    return Objects.requireNonNull(names.cells().get(figure));
  }

  private List<FigureName> nearestNamed(SheetRange cell) {
    Set<FigureName> found = new LinkedHashSet<>();
    Set<SheetRange> seen = new HashSet<>();
    dependencies.upTo(
        cell,
        area -> {
          Optional<FigureName> named = names.figureIn(area).filter(any -> !area.equals(cell));
          named.ifPresent(found::add);
          return named.isEmpty() && seen.add(area);
        });
    if (readingAnywhere.containsKey(cell)) {
      names
          .cells()
          .forEach(
              (name, area) -> {
                if (!readingAnywhere.containsKey(area)) {
                  found.add(name);
                }
              });
    }
    return List.copyOf(found);
  }

  /**
   * Adds the results that themselves rest on INDIRECT or OFFSET, which {@link #under} leaves out so
   * that two of them do not wait for each other. Once worked out, a formula can say which it read.
   */
  private List<FigureName> withAddressed(FigureName figure) {
    Set<FigureName> found = new LinkedHashSet<>(under(figure));
    Set<SheetRange> seen = new HashSet<>();
    for (Deque<SheetRange> next = new ArrayDeque<>(List.of(cellOf(figure))); !next.isEmpty(); ) {
      SheetRange area = next.pop();
      Optional<FigureName> named = names.figureIn(area).filter(name -> !name.equals(figure));
      named.ifPresent(found::add);
      if (named.isEmpty() && seen.add(area)) {
        next.addAll(dependencies.precedents(area));
        if (dependencies.readingAnywhere().contains(area)) {
          next.addAll(
              recalculation.unevaluated().containsKey(area)
                  ? namedCellsNotFedBy(area)
                  : recalculation.addressed(area));
        }
      }
    }
    return List.copyOf(found);
  }

  private List<SheetRange> namedCellsNotFedBy(SheetRange formula) {
    Map<SheetRange, SheetRange> fed = new HashMap<>();
    dependencies.spread(List.of(formula), formula, fed);
    return names.cells().values().stream().filter(cell -> !fed.containsKey(cell)).toList();
  }

  @Override
  public synchronized Figure read(FigureName figure, Format format) {
    SheetRange cell = cellOf(figure);
    CellValue value = recalculation.valueOf(cell);
    if (!(value instanceof CellValue.Amount amount)) {
      throw new ProblemException(
          cell.place(file.name()),
          figure + " needs a number, and this cell is " + value,
          value instanceof CellValue.ErrorValue
              ? "It starts at " + firstError(cell) + ". Put that formula or its inputs right."
              : "Check the address in the model. An empty cell is never taken as zero.");
    }
    BigDecimal number = amount.decimal().add(epoch(format));
    if (format.kind() == Format.Kind.DATE && !Dates.isDate(number)) {
      throw new ProblemException(
          cell.place(file.name()),
          figure + " comes to " + value + ", which is not a date",
          "Check the address, or change the line's format.");
    }
    given.put(cell, value);
    return new Figure(
        figure,
        format,
        Optional.of(number),
        new Origin.Recalculated(
            new Origin.Step(cell.toString(), Optional.empty(), () -> how(cell), () -> steps(cell)),
            readingAnywhere.containsKey(cell) ? withAddressed(figure) : under(figure),
            recalculation.savedValueUnder(cell).map(SheetRange::toString),
            cell.place(file.name())));
  }

  private SheetRange firstError(SheetRange cell) {
    return dependencies.upTo(cell, new HashSet<SheetRange>()::add).stream()
        .filter(
            area -> area.isCell() && recalculation.valueOf(area) instanceof CellValue.ErrorValue)
        .findFirst()
        .orElse(cell);
  }

  private synchronized List<Origin.Step> steps(SheetRange reader) {
    return dependencies.precedents(reader).stream()
        .filter(
            area -> reader.isCell() || !recalculation.valueOf(area).equals(CellValue.Text.BLANK))
        .map(
            area ->
                new Origin.Step(
                    area.toString(),
                    names.figureIn(area),
                    () -> area.isCell() ? "= " + valueOf(area) + "  " + how(area) : "holds",
                    () -> steps(area)))
        .toList();
  }

  private synchronized CellValue valueOf(SheetRange cell) {
    return recalculation.valueOf(cell);
  }

  private synchronized String how(SheetRange cell) {
    String reason = recalculation.unevaluated().get(cell);
    return recalculation.formula(cell).map(text -> "formula: =" + text).orElse("not a formula")
        + (reason == null ? "" : "  [saved value: " + reason + "]")
        + (dependencies.readingAnywhere().contains(cell) ? "  [may read other cells too]" : "");
  }

  @Override
  public synchronized PopulatedWorkbook finish(Problems problems) {
    dependencies
        .formulas()
        .keySet()
        .forEach(cell -> problems.run(() -> recalculation.valueOf(cell)));
    if (!problems.hasErrors()) {
      given.forEach((cell, value) -> requireUnchanged(cell, value, problems));
      names.keyCells().forEach((cell, value) -> requireSameKey(cell, value, problems));
    }
    new RecalculationReport(file.name(), recalculation).addTo(problems);
    Map<String, String> texts = new LinkedHashMap<>();
    keys.texts()
        .forEach((name, address) -> problems.run(() -> texts.put(name.value(), textIn(address))));
    return new PopulatedWorkbook(
        file.name(), this::print, this::pages, this::bytes, inputs, texts, !keys.readOnly());
  }

  private String textIn(Node address) {
    SheetRange cell = names.area(new DataTable.Cell(address.text(), address.place()));
    if (cell.isCell()
        && recalculation.valueOf(cell) instanceof CellValue.Text words
        && !words.text().isBlank()) {
      return words.text().strip();
    }
    throw new ProblemException(
        address.place(),
        cell + " is not one cell of text",
        "Check the address. A number is named by a line of the model.");
  }

  /** A result was read once its precedents were entered; this catches one that the text hides. */
  private void requireUnchanged(SheetRange cell, CellValue read, Problems problems) {
    if (!recalculation.valueOf(cell).equals(read)) {
      problems.error(
          cell.place(file.name()),
          "this cell depends on a figure that its formulas do not name",
          "Refer to cells directly.");
    }
  }

  private void requireSameKey(SheetRange cell, CellValue saved, Problems problems) {
    if (!recalculation.valueOf(cell).agreesWith(saved)) {
      problems.error(
          cell.place(file.name()),
          "this key was %s, and is %s once recalculated"
              .formatted(saved, recalculation.valueOf(cell)),
          "Enter the filing's inputs in Excel and save the workbook, or list the keys under"
              + " \"axes\" in the model.");
    }
  }

  private synchronized PrintedSheet print(String sheet, Optional<String> cells, Place asked) {
    return new SheetPrinter(file.name(), workbook, recalculation::valueOf)
        .print(sheet, cells, this::remark, asked);
  }

  private synchronized PrintedWorkbook pages(List<String> sheets, LocalDate date, Place asked) {
    return new WorkbookPrinter(file.name(), workbook, recalculation::valueOf, this::remark)
        .print(sheets, date, asked);
  }

  private Optional<String> remark(SheetRange cell) {
    return Optional.ofNullable(remarks.get(cell))
        .or(
            () ->
                recalculation
                    .savedValueUnder(cell)
                    .map(
                        any ->
                            "Some amounts rest on values saved in the workbook, which were not"
                                + " recalculated."));
  }

  /** An amount that was typed as a sum keeps its parts for as long as it keeps its value. */
  private boolean isSameSum(SheetRange cell, CellValue value) {
    return recalculation.saved(cell).filter(value::equals).isPresent()
        && Objects.requireNonNull(dependencies.formulas().get(cell)).isConstant();
  }

  /** From a fresh copy, since reading makes empty cells in the working one. */
  private synchronized byte[] bytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook copy = OfficeFiles.workbook(file)) {
      for (Map.Entry<SheetRange, CellValue> input : recalculation.entered().entrySet()) {
        if (!isSameSum(input.getKey(), input.getValue())) {
          input.getValue().typeInto(input.getKey().in(copy));
        }
      }
      for (SheetRange cell : dependencies.formulas().keySet()) {
        CellValue value = recalculation.valueOf(cell);
        if (recalculation.saved(cell).filter(value::equals).isEmpty()) {
          value.writeTo(cell.in(copy));
        }
      }
      copy.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
