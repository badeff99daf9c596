package org.ratebook.config;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.calc.FigureName;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;

/**
 * A name that may stand for several figures. With no worksheet it is in every worksheet, with no
 * keys it is all of a line, and a * in its id is any text.
 */
public record FigurePattern(FigureName name, Place place) {
  /** Stands in for the *, which a figure's name cannot hold. No id has capitals. */
  private static final String ANY = "ANY";

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static FigurePattern read(Node node) {
    String text = node.text().replaceFirst("^([\\w.]*)\\*", "$1" + ANY);
    return new FigurePattern(FigureName.parse(text, "", node.place()), node.place());
  }

  public boolean matches(FigureName figure) {
    return (name.worksheet().isEmpty() || name.worksheet().equals(figure.worksheet()))
        && (name.keys().isEmpty() || name.keys().equals(figure.keys()))
        && star(figure).isPresent();
  }

  /** The figure that another pattern names for one that this matches, part for part. */
  public FigureName counterpart(FigureName figure, FigurePattern other) {
    FigureName written = other.name;
    return new FigureName(
        written.worksheet().isEmpty() ? figure.worksheet() : written.worksheet(),
        written.id().replace(ANY, star(figure).orElseThrow()),
        written.keys().isEmpty() && name.keys().isEmpty() ? figure.keys() : written.keys());
  }

  private Optional<String> star(FigureName figure) {
    Matcher id = Pattern.compile(name.id().replace(ANY, "(.*)")).matcher(figure.id());
    return id.matches() ? Optional.of(id.groupCount() == 0 ? "" : id.group(1)) : Optional.empty();
  }

  @Override
  public String toString() {
    return name.toString().replaceFirst("^\\.", "").replaceFirst(ANY, "*");
  }
}
