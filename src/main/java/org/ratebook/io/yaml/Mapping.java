package org.ratebook.io.yaml;

import java.util.List;
import java.util.Optional;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** A group of "key: value" lines, in the order they were written. No key is repeated. */
public record Mapping(List<Field> fields, Place place) implements Node {
  /** One key and its value. */
  public record Field(Node.Scalar key, Node value) {}

  /** A group of one key, in the place of its value. */
  public static Mapping of(String key, Node value) {
    return new Mapping(
        List.of(new Field(new Node.Scalar(key, value.place()), value)), value.place());
  }

  public Optional<Node> find(String key) {
    return fields.stream()
        .filter(field -> field.key().value().equals(key))
        .map(Field::value)
        .findFirst();
  }

  public boolean has(String key) {
    return find(key).isPresent();
  }

  public Node get(String key) {
    return find(key).orElseThrow(() -> missing(key, place));
  }

  public static ProblemException missing(String key, Place group) {
    return new ProblemException(
        group, "\"" + key + "\" is missing", "Add a line \"" + key + ": ...\" to this group.");
  }

  public boolean flag(String key) {
    return find(key).map(Node::flag).orElse(false);
  }

  /** The list under a key, which is empty if the key is left out. */
  public List<Node> items(String key) {
    return find(key).map(Node::items).orElse(List.of());
  }

  /** The group under a key, which is empty if the key is left out. */
  public List<Field> fields(String key) {
    return find(key).map(node -> node.mapping().fields).orElse(List.of());
  }

  /** The keys of the group under a key, as they were typed. */
  public List<String> keys(String key) {
    return fields(key).stream().map(field -> field.key().value()).toList();
  }

  /** Stops with a problem for each key that is not one of these. */
  public void only(List<String> known) {
    Problems problems = new Problems();
    reportOthers(known, problems);
    problems.throwIfErrors();
  }

  /** Reports each key that is not one of these, and carries on. */
  public void reportOthers(List<String> known, Problems problems) {
    for (Field field : fields) {
      String key = field.key().value();
      problems.requireKnown(key, known, field.key().place(), "\"" + key + "\" means nothing here");
    }
  }
}
