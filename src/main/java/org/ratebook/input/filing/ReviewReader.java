package org.ratebook.input.filing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Numerals;
import org.ratebook.input.yaml.Mapping;
import org.ratebook.input.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/** Reads the "review" of filing.yaml. A submission is reviewed on the worksheets that it has. */
final class ReviewReader {
  private static final String LAST_YEAR = "last year";

  private final List<String> known;
  private final List<String> present;
  private final Problems problems;

  private ReviewReader(Mapping whole, Mapping view, Problems problems) {
    this.known = problems.attempt(() -> whole.keys("worksheets")).orElse(List.of());
    this.present = problems.attempt(() -> view.keys("worksheets")).orElse(List.of());
    this.problems = problems;
  }

  static Review read(Mapping whole, Mapping view, Due standard, Problems problems) {
    Mapping review =
        new Mapping(
            problems.attempt(() -> view.fields(Review.KEY)).orElse(List.of()), view.place());
    Due due =
        view.find(Due.KEY)
            .flatMap(own -> problems.attempt(() -> standard.replacedBy(own)))
            .orElse(standard);
    return new ReviewReader(whole, view, problems).review(review, due);
  }

  private Review review(Mapping review, Due due) {
    review.reportOthers(
        List.of("tariff_values", "moves", "may_be_negative", "other_form1", "kept_from_example"),
        problems);
    return new Review(
        problems
            .attempt(() -> each(review.fields("tariff_values"), ReviewReader::tariffValue))
            .orElse(List.of()),
        review.find("moves").flatMap(moves -> problems.attempt(() -> moves(moves.mapping()))),
        new Review.Confirmed(
            listed(review, "may_be_negative", FigurePattern::read),
            listed(review, "other_form1", this::worksheet),
            listed(review, "kept_from_example", file -> file.text().replace('\\', '/'))),
        due);
  }

  private <T> List<T> listed(Mapping review, String key, Function<Node, T> reading) {
    return review.items(key).stream()
        .flatMap(node -> problems.attempt(() -> reading.apply(node)).stream())
        .toList();
  }

  private String worksheet(Node name) {
    isPresent(name.name(), name.place());
    return name.name();
  }

  private <T> List<T> each(
      List<Mapping.Field> fields, BiFunction<FigureName, Mapping.Field, T> reading) {
    List<T> read = new ArrayList<>();
    for (Mapping.Field field : fields) {
      problems.run(
          () -> {
            FigureName figure = FigureName.parse(field.key().text(), field.key().place());
            if (isPresent(figure.worksheet(), field.key().place())) {
              read.add(reading.apply(figure, field));
            }
          });
    }
    return read;
  }

  private boolean isPresent(String worksheet, Place place) {
    if (!known.contains(worksheet)) {
      throw new ProblemException(
          place, "there is no worksheet \"" + worksheet + "\"", Spelling.hint(worksheet, known));
    }
    return present.contains(worksheet);
  }

  private static Review.TariffValue tariffValue(FigureName figure, Mapping.Field field) {
    Place place = field.key().place();
    if (field.value() instanceof Mapping group) {
      group.only("value", "within");
      return new Review.TariffValue(
          figure, number(group.get("value")), sizeOrZero(group, "within"), place);
    }
    return new Review.TariffValue(figure, number(field.value()), BigDecimal.ZERO, place);
  }

  private Review.Moves moves(Mapping moves) {
    moves.only("over", "at_least", "compare", "explained");
    Map<String, Optional<String>> compared = new LinkedHashMap<>();
    for (Mapping.Field pair : moves.get("compare").mapping().fields()) {
      problems.run(
          () -> {
            Optional<String> earlier =
                Optional.of(pair.value().text()).filter(text -> !text.equals(LAST_YEAR));
            boolean hasEarlier =
                earlier.map(its -> isPresent(its, pair.value().place())).orElse(true);
            if (isPresent(pair.key().name(), pair.key().place()) && hasEarlier) {
              compared.put(pair.key().name(), earlier);
            }
          });
    }
    return new Review.Moves(
        share(moves.get("over")),
        sizeOrZero(moves, "at_least"),
        compared,
        each(
            moves.fields("explained"),
            (figure, field) ->
                new Review.Reason(figure, field.value().text(), field.key().place())));
  }

  /** "over: 10" would mean 1,000%, and so would never warn. */
  private static BigDecimal share(Node node) {
    if (!node.text().endsWith("%")) {
      throw new ProblemException(
          node.place(), "a percentage is needed here", "Write it with its sign, as in 10%.");
    }
    return number(node).abs();
  }

  private static BigDecimal sizeOrZero(Mapping group, String key) {
    return group.find(key).map(node -> number(node).abs()).orElse(BigDecimal.ZERO);
  }

  private static BigDecimal number(Node node) {
    return Numerals.number(node.text(), node.place());
  }
}
