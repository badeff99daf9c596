package org.ratebook.filing.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;

/** Lists the figures that changed between two builds of a watched filing. */
public final class MovedFigures {
  private static final int MOST_LISTED = 30;

  private record Move(FigureName name, String from, String to) {
    /** One customer's or month's figure says less than a total does. */
    boolean isDetail() {
      return !name.keys().stream().allMatch(Axis.TOTAL::equals);
    }
  }

  private MovedFigures() {}

  /** A line for each figure that prints differently, in printing order, and counts of the rest. */
  public static List<String> between(Calculation before, Calculation after) {
    Map<FigureName, Figure> unmatched = new LinkedHashMap<>();
    before.figures().forEach(figure -> unmatched.put(figure.name(), figure));
    List<Move> moves = new ArrayList<>();
    int unseen = 0;
    for (Figure figure : after.figures().toList()) {
      Figure old = unmatched.remove(figure.name());
      if (old == null) {
        moves.add(new Move(figure.name(), "new", printed(figure)));
      } else if (!sameValue(old, figure)) {
        if (printed(old).equals(printed(figure))) {
          unseen++;
        } else {
          moves.add(new Move(figure.name(), printed(old), printed(figure)));
        }
      }
    }
    unmatched.forEach((name, old) -> moves.add(new Move(name, printed(old), "removed")));

    List<String> lines = new ArrayList<>(inColumns(mostTelling(moves)));
    if (moves.size() > MOST_LISTED) {
      lines.add("and " + (moves.size() - MOST_LISTED) + " more");
    }
    if (unseen > 0) {
      lines.add(unseen + " moved by too little to show in print");
    }
    return lines;
  }

  private static List<Move> mostTelling(List<Move> moves) {
    List<Move> chosen =
        moves.stream().sorted(Comparator.comparing(Move::isDetail)).limit(MOST_LISTED).toList();
    return moves.stream().filter(Set.copyOf(chosen)::contains).toList();
  }

  private static List<String> inColumns(List<Move> moves) {
    int names = moves.stream().mapToInt(move -> move.name().toString().length()).max().orElse(1);
    int values = moves.stream().mapToInt(move -> move.from().length()).max().orElse(1);
    String columns = "%-" + names + "s  %" + values + "s -> %s";
    return moves.stream()
        .map(move -> columns.formatted(move.name(), move.from(), move.to()))
        .toList();
  }

  private static boolean sameValue(Figure one, Figure other) {
    return (one.value().isPresent() && other.value().isPresent())
        ? one.value().get().compareTo(other.value().get()) == 0
        : one.value().equals(other.value());
  }

  private static String printed(Figure figure) {
    return figure.value().isPresent() ? figure.inTable() : "blank";
  }
}
