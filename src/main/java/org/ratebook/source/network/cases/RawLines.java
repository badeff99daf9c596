package org.ratebook.source.network.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** The lines of a PSS/E RAW file: sections of records, each closed by "0", and then "Q". */
final class RawLines {
  private final String file;
  private final List<String> lines;
  private int taken;
  private boolean quit;

  RawLines(SourceFile source) {
    file = source.name();
    lines = source.text().replace('\u00a0', ' ').lines().toList();
  }

  /** Hands over the first line of each record in a section. After "Q" every section is empty. */
  void section(String name, Consumer<CaseRecord> reader) {
    while (!quit) {
      CaseRecord first = nextRecord(name);
      quit = first.size() == 1 && first.text(0).equalsIgnoreCase("Q");
      if (quit || first.text(0).equals("0")) {
        return;
      }
      reader.accept(first);
    }
  }

  /** The next line that holds anything. */
  CaseRecord nextRecord(String section) {
    CaseRecord next = next(section);
    while (next.size() == 0) {
      next = next(section);
    }
    return next;
  }

  /** The next line of a record. It may be empty, if all its fields take their defaults. */
  CaseRecord next(String section) {
    String line = nextText(section);
    Place place = Place.of(file, taken, 0);
    return new CaseRecord(split(line, place), place);
  }

  /** The next line as it stands, passing over those that "@!" marks as comments. */
  String nextText(String section) {
    while (taken < lines.size()) {
      String line = lines.get(taken++);
      if (!isComment(line)) {
        return line;
      }
    }
    throw new ProblemException(
        Place.of(file, taken, 0),
        "the case is cut short in its " + section + " data",
        "Get a complete copy of the file. Each section ends with a line of 0, and the file with"
            + " Q.");
  }

  String lastText() {
    return lines.get(taken - 1);
  }

  /** The next record, without taking it; nothing at the end of the data. */
  Optional<CaseRecord> peek() {
    for (int index = taken; !quit && index < lines.size(); index++) {
      Place place = Place.of(file, index + 1, 0);
      List<String> values =
          isComment(lines.get(index)) ? List.of() : split(lines.get(index), place);
      if (!values.isEmpty()) {
        return Optional.of(new CaseRecord(values, place));
      }
    }
    return Optional.empty();
  }

  private static boolean isComment(String line) {
    return line.stripLeading().startsWith("@!");
  }

  /** Commas or blanks part fields, two commas omit one, and "/" begins a comment. */
  private static List<String> split(String line, Place place) {
    List<String> values = new ArrayList<>();
    int at = pastBlanks(line, 0);
    while (at < line.length() && line.charAt(at) != '/') {
      int start = at;
      if (line.charAt(at) == '\'' || line.charAt(at) == '"') {
        at = closingQuote(line, at, place);
        values.add(line.substring(start + 1, at++).strip());
      } else {
        while (!endsField(line, at)) {
          at++;
        }
        values.add(line.substring(start, at));
      }
      at = pastBlanks(line, at);
      if (at < line.length() && line.charAt(at) == ',') {
        at = pastBlanks(line, at + 1);
      }
    }
    return values;
  }

  /** Some programs write a name such as O'NEILL between single quotation marks. */
  private static int closingQuote(String line, int opening, Place place) {
    for (int at = opening + 1; at < line.length(); at++) {
      if (line.charAt(at) == line.charAt(opening) && endsField(line, at + 1)) {
        return at;
      }
    }
    throw new ProblemException(
        place,
        "a quotation mark here is never closed",
        "Close it, or get a complete copy of the file.");
  }

  private static boolean endsField(String line, int at) {
    return at == line.length()
        || line.charAt(at) <= ' '
        || line.charAt(at) == ','
        || line.charAt(at) == '/';
  }

  private static int pastBlanks(String line, int from) {
    int at = from;
    while (at < line.length() && line.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }
}
