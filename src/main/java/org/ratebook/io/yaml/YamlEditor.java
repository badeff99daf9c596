package org.ratebook.io.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** Changes parts of a YAML file in place, so that its comments, order and spacing are kept. */
public final class YamlEditor {

  /** Quoted text and comments, whose brackets and commas mean nothing, or one of those marks. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<=[\\s\\[{,])(?:\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^']|'')*+'|#.*)|[\\[\\]{},]");

  private final String text;
  private final List<Integer> lineStarts = new ArrayList<>(List.of(0));
  private final NavigableMap<Integer, Edit> edits = new TreeMap<>();

  private record Edit(int end, String replacement) {}

  public YamlEditor(SourceFile file) {
    text = PastedYaml.tidied(file.text());
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      lineStarts.add(at + 1);
    }
  }

  /** Gives a value that is written on one line another, within any quotes that it has. */
  public void replace(Node value, String replacement) {
    int start = offset(value.place());
    if (!(value instanceof Node.Scalar old) || !text.startsWith(old.value(), start)) {
      throw new ProblemException(
          value.place(),
          "this value cannot be rewritten as it is typed",
          "Type it plainly, on one line.");
    }
    edits.put(start, new Edit(start + old.value().length(), replacement));
  }

  /** Removes a key and its value from a group. */
  public void remove(Mapping group, Mapping.Field field) {
    Place key = field.key().place();
    if (text.charAt(offset(group.place())) == '{') {
      edits.put(offset(key), new Edit(endInBraces(offset(key)), ""));
    } else {
      edits.put(lineStarts.get(key.line() - 1), new Edit(endOfBlock(key), ""));
    }
  }

  /** The file with every change made. */
  public String text() {
    StringBuilder edited = new StringBuilder(text);
    edits
        .descendingMap()
        .forEach((start, edit) -> edited.replace(start, edit.end(), edit.replacement()));
    return edited.toString();
  }

  /** Where a line of the original is in the edited file. */
  public int lineOf(Place original) {
    long removed =
        edits.headMap(offset(original), false).entrySet().stream()
            .flatMapToInt(edit -> text.substring(edit.getKey(), edit.getValue().end()).chars())
            .filter(character -> character == '\n')
            .count();
    return original.line() - (int) removed;
  }

  private int offset(Place place) {
    return text.offsetByCodePoints(lineStarts.get(place.line() - 1), place.column() - 1);
  }

  /** A value's lines are indented further than its key, but for a list's dashes. */
  private int endOfBlock(Place key) {
    List<String> lines = text.lines().toList();
    int last = key.line();
    for (int index = key.line(); index < lines.size(); index++) {
      String content = lines.get(index).stripLeading();
      int column = lines.get(index).length() - content.length() + 1;
      if (content.isEmpty() || (content.startsWith("#") && column <= key.column())) {
        continue;
      }
      if (column < key.column() || (column == key.column() && !content.startsWith("- "))) {
        break;
      }
      last = index + 1;
    }
    return last < lineStarts.size() ? lineStarts.get(last) : text.length();
  }

  private int endInBraces(int start) {
    int depth = 0;
    Matcher token = TOKEN.matcher(text).region(start, text.length());
    while (token.find()) {
      char first = token.group().charAt(0);
      if (first == '[' || first == '{') {
        depth++;
      } else if (first == ']' || first == '}') {
        depth--;
      }
      if (depth < 0 || (depth == 0 && first == ',')) {
        return depth < 0 ? token.start() : token.end();
      }
    }
    return text.length();
  }
}
