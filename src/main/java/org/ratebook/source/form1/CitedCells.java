package org.ratebook.source.form1;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.source.form1.CitationText.Join;
import org.ratebook.source.form1.CitationText.Term;

/** Works out which cells the terms of a printed citation add and subtract. */
final class CitedCells {
  /** A cell, and whether the citation says in so many words to subtract it. */
  private record Cited(Form1Cell cell, boolean minus) {}

  /** Lines that many tariffs take into a sum, though the form now has no amount there. */
  private static final Set<String> HEADINGS = Set.of("112.17", "227.6", "321.84");

  private static final Set<Form1Cell.Timing> CURRENT =
      Set.of(Form1Cell.Timing.END_OF_YEAR, Form1Cell.Timing.YEAR);

  private final ConceptMap map;
  private final List<Cited> cited = new ArrayList<>();

  CitedCells(ConceptMap map) {
    this.map = map;
  }

  /**
   * The cells, with their signs.
   *
   * @param earlier whether the label says that they are of the year before
   */
  Form1Citation of(List<Term> terms, boolean earlier) throws UnclearCitationException {
    List<CellAddress> addresses = addresses(terms);
    CellAddress first = addresses.get(0);
    if (terms.size() > 1 && HEADINGS.contains(first.page() + "." + first.line())) {
      switch (terms.get(1).join()) {
        case AND, PLUS -> add(terms.subList(1, terms.size()), addresses.subList(1, terms.size()));
        case THROUGH, HYPHEN -> {
          addresses.set(
              0,
              new CellAddress(
                  first.page(), Integer.toString(first.wholeLine() + 1), first.column()));
          add(terms, addresses);
        }
        default -> add(terms, addresses);
      }
    } else {
      add(terms, addresses);
    }
    for (int i = 0; i < cited.size(); i++) {
      for (Cited before : cited.subList(0, i)) {
        requireDistinct(before, cited.get(i));
      }
    }
    if (earlier && cited.stream().anyMatch(one -> CURRENT.contains(one.cell().timing()))) {
      throw new UnclearCitationException("its label asks for an earlier date than that column has");
    }
    return citation();
  }

  private void add(List<Term> terms, List<CellAddress> addresses) throws UnclearCitationException {
    cited.add(new Cited(cell(addresses.get(0)), false));
    for (int i = 1; i < terms.size(); i++) {
      CellAddress from = addresses.get(i - 1);
      CellAddress to = addresses.get(i);
      boolean subtracting = cited.get(cited.size() - 1).minus();
      Join join = meaning(terms.get(i - 1), terms.get(i), from, to);
      if (join == Join.AND && subtracting) {
        throw new UnclearCitationException(
            "it does not say whether " + to.id() + " is added or subtracted");
      }
      if (join == Join.THROUGH) {
        addRange(from, to, subtracting);
      } else {
        cited.add(new Cited(cell(to), join == Join.MINUS));
      }
    }
  }

  private Form1Citation citation() {
    // The form prints its "(Less)" lines as positive amounts, and subtracts them in its totals.
    boolean mixed = cited.stream().anyMatch(one -> !one.cell().less());
    return Form1Citation.of(
        cited.stream()
            .map(
                one ->
                    new Form1Citation.Part(
                        one.minus() || (mixed && one.cell().less()),
                        one.cell().id(),
                        Optional.empty(),
                        false))
            .toList());
  }

  /** A term takes a missing page or line from the term before, and a column from a later one. */
  private static List<CellAddress> addresses(List<Term> terms) throws UnclearCitationException {
    List<CellAddress> addresses = new ArrayList<>();
    String page = "";
    String line = "";
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      if (term.line().isEmpty() && !term.page().isEmpty()) {
        throw new UnclearCitationException("it names no line of page " + term.page());
      }
      if (term.line().isEmpty() && sharesColumn(terms, i - 1)) {
        throw new UnclearCitationException("it does not say which columns go with which lines");
      }
      page = term.page().isEmpty() ? page : term.page();
      line = term.line().isEmpty() ? line : term.line().replaceFirst("^0+(?=\\d)", "");
      addresses.add(new CellAddress(page, line, column(terms, i)));
    }
    return addresses;
  }

  /** Whether a term ends a list of lines or a range, so that a further column could be theirs. */
  private static boolean sharesColumn(List<Term> terms, int index) {
    return index > 0
        && (terms.get(index - 1).column().isEmpty() || terms.get(index).join() == Join.THROUGH);
  }

  private static String column(List<Term> terms, int index) throws UnclearCitationException {
    for (int i = index; i < terms.size() && (i == index || terms.get(i).page().isEmpty()); i++) {
      if (!terms.get(i).column().isEmpty()) {
        return terms.get(i).column();
      }
    }
    throw new UnclearCitationException("it names no column for line " + terms.get(index).line());
  }

  /** Tells a dash that makes a range from one that subtracts. */
  private Join meaning(Term left, Term right, CellAddress from, CellAddress to)
      throws UnclearCitationException {
    if (right.join() != Join.DASH && right.join() != Join.HYPHEN) {
      return right.join();
    }
    boolean couldBeRange =
        from.sharesColumnWith(to) ? from.lineOrder() < to.lineOrder() : from.sharesLineWith(to);
    if (left.column().isEmpty()) {
      return Join.THROUGH;
    }
    if (!couldBeRange || (cell(to).less() && to.wholeLine() == from.wholeLine() + 1)) {
      return Join.MINUS;
    }
    if (right.join() == Join.HYPHEN && right.page().isEmpty() && from.sharesColumnWith(to)) {
      return Join.THROUGH;
    }
    throw new UnclearCitationException("its dash could mean either \"through\" or \"minus\"");
  }

  private void addRange(CellAddress from, CellAddress to, boolean minus)
      throws UnclearCitationException {
    if (!from.sharesColumnWith(to) || from.lineOrder() >= to.lineOrder()) {
      throw new UnclearCitationException("its range does not run down one column");
    }
    int end = cell(to).address().lineOrder();
    List<Form1Cell> column = map.column(from);
    Form1Cell first = cell(from);
    Form1Cell last = first;
    for (Form1Cell cell : column) {
      CellAddress at = cell.address();
      if (at.lineOrder() > from.lineOrder() && at.lineOrder() <= end) {
        requireOutside(last, cell);
        int next = last.address().wholeLine() + 1;
        next += HEADINGS.contains(at.page() + "." + next) ? 1 : 0;
        if (at.wholeLine() > next) {
          throw new UnclearCitationException(
              "its range takes in line " + next + ", which has no amount that Ratebook knows");
        }
        if (minus && (cell.less() || first.less())) {
          throw new UnclearCitationException("it subtracts a range that has a \"(Less)\" line");
        }
        requireSameSign(last, cell, column);
        cited.add(new Cited(cell, minus));
        last = cell;
      }
    }
  }

  /** Refuses a range that the form totals with a subtraction which no "(Less)" announces. */
  private static void requireSameSign(Form1Cell above, Form1Cell below, List<Form1Cell> column)
      throws UnclearCitationException {
    for (Form1Cell total : column) {
      Optional<Boolean> one = total.subtracts(above);
      Optional<Boolean> other = total.subtracts(below);
      if (one.isPresent()
          && other.isPresent()
          && one.equals(other) != (above.less() == below.less())) {
        throw new UnclearCitationException(
            "it does not say whether lines %s and %s are added or netted"
                .formatted(above.address().line(), below.address().line()));
      }
    }
  }

  private Form1Cell cell(CellAddress address) throws UnclearCitationException {
    return map.at(address)
        .orElseThrow(
            () ->
                new UnclearCitationException(
                    address.id() + " is not among the cells that Ratebook knows"));
  }

  private void requireDistinct(Cited first, Cited second) throws UnclearCitationException {
    Form1Cell one = first.cell();
    Form1Cell other = second.cell();
    if (one.meansTheSameAs(other)) {
      throw new UnclearCitationException("it names the amount at " + one.id() + " twice");
    }
    if (one.isYearBefore(other) || other.isYearBefore(one)) {
      throw new UnclearCitationException(
          "it names the same line for two dates, and does not say how to combine them");
    }
    if (first.minus() == second.minus()) {
      requireOutside(one, other);
      requireOutside(other, one);
    }
  }

  private void requireOutside(Form1Cell part, Form1Cell total) throws UnclearCitationException {
    if (includes(total, part) || seemsToInclude(total, part)) {
      throw new UnclearCitationException(
          "adding %s to the total at %s could count it twice".formatted(part.id(), total.id()));
    }
  }

  /** By the taxonomy's sums, or because leaving out a dimension gives the total over it. */
  private boolean includes(Form1Cell total, Form1Cell part) {
    Deque<Form1Cell> open = new ArrayDeque<>(List.of(total));
    Set<String> seen = new HashSet<>();
    while (!open.isEmpty()) {
      Form1Cell cell = open.pop();
      if (cell.concept().equals(part.concept())
          && cell.timing() == part.timing()
          && isAsBroad(cell, part)) {
        return true;
      }
      for (Form1Citation.Part addend : cell.sum()) {
        if (seen.add(addend.cell())) {
          map.at(CellAddress.of(addend.cell())).ifPresent(open::push);
        }
      }
    }
    return false;
  }

  /** Where the taxonomy gives no sum, a line labeled as a total may take in any line above it. */
  private static boolean seemsToInclude(Form1Cell total, Form1Cell part) {
    return total.kind() == Form1Cell.Kind.TOTAL
        && total.sum().isEmpty()
        && total.address().sharesColumnWith(part.address())
        && total.address().lineOrder() > part.address().lineOrder()
        && (part.kind() != Form1Cell.Kind.TOTAL || isAsBroad(total, part));
  }

  private static boolean isAsBroad(Form1Cell total, Form1Cell part) {
    return part.members().entrySet().containsAll(total.members().entrySet());
  }
}
