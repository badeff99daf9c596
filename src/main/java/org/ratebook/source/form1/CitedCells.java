package org.ratebook.source.form1;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.source.form1.CitationText.Join;
import org.ratebook.source.form1.CitationText.Term;

/** Works out which cells the terms of a printed citation add and subtract. */
final class CitedCells {
  /** A cell, and whether the citation says in so many words to subtract it. */
  private record Cited(Form1Cell cell, boolean minus) {}

  private final ConceptMap map;
  private final List<Cited> cited = new ArrayList<>();

  CitedCells(ConceptMap map) {
    this.map = map;
  }

  Form1Citation of(List<Term> terms) throws UnclearCitationException {
    List<CellAddress> addresses = addresses(terms);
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
    for (int i = 0; i < cited.size(); i++) {
      for (Cited earlier : cited.subList(0, i)) {
        requireDistinct(earlier, cited.get(i));
      }
    }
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
    if (!couldBeRange || (cell(to).less() && to.lineOrder() == from.lineOrder() + 100)) {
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
    cell(to);
    int last = from.lineOrder();
    for (Form1Cell cell : map.column(from)) {
      int line = cell.address().lineOrder();
      if (line > from.lineOrder() && line <= to.lineOrder()) {
        if (line / 100 > last / 100 + 1) {
          throw new UnclearCitationException(
              "its range takes in line "
                  + (last / 100 + 1)
                  + ", which has no amount that Ratebook knows");
        }
        if (minus && (cell.less() || cell(from).less())) {
          throw new UnclearCitationException("it subtracts a range that has a \"(Less)\" line");
        }
        cited.add(new Cited(cell, minus));
        last = line;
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
    if (one.equals(other)) {
      throw new UnclearCitationException("it names " + one.id() + " twice");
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
    if (map.includes(total, part)) {
      throw new UnclearCitationException(
          "that would count %s twice, since the total at %s includes it"
              .formatted(part.id(), total.id()));
    }
  }
}
