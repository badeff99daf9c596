package org.ratebook.io.yaml;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Reads a YAML file into nodes. */
public final class YamlReader {
  private static final Pattern ALIAS_OR_TAG = Pattern.compile("[*&!].*");
  private static final int DEEPEST = 32;

  private static final Pattern CURLY_QUOTE =
      Pattern.compile("(?:^|[-:,\\[{])\\s*[“”„‘’]|[”’]\\s*$");

  private static final YAMLFactory FACTORY = new YAMLFactory();
  private static final String SYNTAX_HINT =
      "Indent with spaces, not tabs, and line up the keys of a group. Put text in double quotes if"
          + " it holds \": \" or starts with a symbol.";
  private static final String ALIGNMENT_HINT =
      "Give each key a line of its own, lined up with the others of its group; the slip may be a"
          + " few lines higher. Quotes or brackets must enclose the whole of a value.";

  private final String file;
  private final List<String> lines;
  private final YAMLParser parser;

  private YamlReader(String file, String text, YAMLParser parser) {
    this.file = file;
    this.lines = text.lines().toList();
    this.parser = parser;
  }

  public static Mapping read(SourceFile source) {
    String text = PastedYaml.tidied(source.text());
    try (YAMLParser parser = FACTORY.createParser(text)) {
      return new YamlReader(source.name(), text, parser).document();
    } catch (JsonProcessingException e) {
      throw malformed(source, e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ProblemException malformed(SourceFile source, JsonProcessingException e) {
    if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
      Mark mark = marked.getProblemMark();
      Place place = Place.of(source.name(), mark.getLine() + 1, mark.getColumn() + 1);
      String line = source.text().lines().skip(place.line() - 1L).findFirst().orElse("");
      if (CURLY_QUOTE.matcher(line).find()) {
        return new ProblemException(
            place,
            "this is not valid YAML, perhaps because of its curly quotation marks",
            "Put straight double quotes (\") around the whole value. " + SYNTAX_HINT);
      }
      boolean misaligned = marked.getProblem().startsWith("expected <block end>");
      String fault = misaligned ? "it does not follow from what is before it" : marked.getProblem();
      return invalid(place, fault, misaligned ? ALIGNMENT_HINT : SYNTAX_HINT);
    }
    String fault = e.getOriginalMessage().lines().findFirst().orElse("");
    return invalid(source.place(), fault, SYNTAX_HINT);
  }

  private static ProblemException invalid(Place place, String fault, String hint) {
    return new ProblemException(place, "this is not valid YAML: " + fault, hint);
  }

  private Mapping document() throws IOException {
    if (parser.nextToken() == null) {
      throw new ProblemException(
          Place.of(file),
          "the file is empty",
          "Start from an example: \"ratebook init\" makes one.");
    }
    Mapping root = node().mapping();
    if (parser.nextToken() != null) {
      throw new ProblemException(
          place(),
          "a second document starts here, and would not be read",
          "Remove the --- above it.");
    }
    return root;
  }

  private Node node() throws IOException {
    Place place = place();
    if (parser.getParsingContext().getNestingDepth() > DEEPEST) {
      throw new ProblemException(
          place, "lists and groups are nested more than " + DEEPEST + " deep", SYNTAX_HINT);
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      return mapping(place);
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Node> values = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        values.add(node());
      }
      return new Node.Sequence(List.copyOf(values), place);
    }
    return scalar(place);
  }

  private Node.Scalar scalar(Place place) throws IOException {
    String value = parser.getText();
    String typed = place.line() > lines.size() ? "" : lines.get(place.line() - 1);
    // The parser counts columns in code points.
    int before = Math.min(typed.codePointCount(0, typed.length()), place.column() - 1);
    typed = typed.substring(typed.offsetByCodePoints(0, before));
    // YAML would take the first word for an alias, an anchor or a tag, and drop it.
    if (ALIAS_OR_TAG.matcher(typed).matches()) {
      throw new ProblemException(
          place, "a value cannot start with *, & or !", "If it is text, put it in double quotes.");
    }
    if (typed.startsWith("\"") || typed.startsWith("'")) {
      return new Node.Scalar(value, place.plusColumns(1));
    }
    // YAML would read "Feeder #2" as "Feeder" and a comment.
    if (!value.isEmpty()
        && typed.startsWith(value)
        && typed.substring(value.length()).matches(" +#\\S.*")) {
      throw new ProblemException(
          place.plusColumns(typed.indexOf('#', value.length())),
          "the text from # on would be dropped as a comment",
          "Put the whole value in double quotes or, if it is a comment, put a space after the #.");
    }
    return new Node.Scalar(value, place);
  }

  private Mapping mapping(Place place) throws IOException {
    Map<String, Mapping.Field> fields = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      Node.Scalar key = new Node.Scalar(parser.currentName(), place());
      parser.nextToken();
      Mapping.Field earlier = fields.put(key.value(), new Mapping.Field(key, node()));
      if (earlier != null) {
        throw new ProblemException(
            key.place(),
            "\"%s\" is given twice: here and on line %s"
                .formatted(key.value(), earlier.key().place().line()),
            "Keep one of the two. If this starts a new item of a list, put \"- \" before it.");
      }
    }
    return new Mapping(List.copyOf(fields.values()), place);
  }

  private Place place() {
    JsonLocation location = parser.currentTokenLocation();
    return Place.of(file, location.getLineNr(), location.getColumnNr());
  }
}
