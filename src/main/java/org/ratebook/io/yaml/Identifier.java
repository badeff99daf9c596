package org.ratebook.io.yaml;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.List;
import org.ratebook.problem.Place;

/** A name for a worksheet, a line, an axis or the like, and where it was typed. */
public record Identifier(String value, Place place) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static Identifier of(Node node) {
    return new Identifier(node.name(), node.place());
  }

  public static List<String> values(List<Identifier> names) {
    return names.stream().map(Identifier::value).toList();
  }
}
