package org.ratebook.source.network.cases;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** Splits MATLAB source into statements, and each literal in them into rows. Nothing is run. */
final class MatlabScanner {
  /**
   * One statement.
   *
   * @param target what stands before "=", or the whole statement if it assigns nothing
   * @param rows what stands after it: a matrix's or cell array's rows, or a scalar as one row
   * @param literal whether the value is just one matrix, cell array or scalar
   */
  record Statement(String target, List<CaseRecord> rows, boolean literal, Place place) {}

  private final String file;
  private final String text;
  private int at;
  private int line = 1;

  MatlabScanner(SourceFile source) {
    file = source.name();
    text = source.text().replace('\u00a0', ' ') + "\n";
  }

  List<Statement> statements() {
    List<Statement> statements = new ArrayList<>();
    for (skipBlanks(); at < text.length(); skipBlanks()) {
      if (endsStatement()) {
        advance();
      } else {
        statements.add(statement());
      }
    }
    return statements;
  }

  private Statement statement() {
    Place place = here();
    int start = at;
    while ("=;%\n".indexOf(peek()) < 0) {
      at++;
    }
    String target = text.substring(start, at).strip();
    if (peek() != '=') {
      return new Statement(target, List.of(), false, place);
    }
    at++;
    skipBlanks();
    List<CaseRecord> rows;
    if (peek() == '[' || peek() == '{') {
      rows = matrix(target, place);
    } else if (endsStatement()) {
      throw new ProblemException(
          place,
          "the case is cut short: " + target + " has no value",
          "Get a complete copy of the file.");
    } else {
      rows = List.of(new CaseRecord(List.of(value()), place));
    }
    skipBlanks();
    boolean literal = endsStatement();
    while (!endsStatement()) {
      at++;
      skipBlanks();
    }
    return new Statement(target, rows, literal, place);
  }

  private List<CaseRecord> matrix(String name, Place opened) {
    List<CaseRecord> rows = new ArrayList<>();
    List<String> row = new ArrayList<>();
    Place place = opened;
    int depth = 0;
    do {
      skipBlanks();
      if (at >= text.length() || peek() == '=') {
        throw new ProblemException(
            Place.of(file, at >= text.length() ? lastLine() : line, 0),
            "the case is cut short: %s, begun on line %s, is never closed"
                .formatted(name, opened.line()),
            "Get a complete copy of the file, or add the closing bracket.");
      }
      char next = peek();
      if ("[]{};,\n".indexOf(next) < 0) {
        place = row.isEmpty() ? here() : place;
        row.add(value());
        continue;
      }
      advance();
      if (next == '[' || next == '{') {
        depth++;
      } else if (next == ']' || next == '}') {
        depth--;
      }
      if (next != ',' && !row.isEmpty()) {
        rows.add(new CaseRecord(row, place));
        row = new ArrayList<>();
      }
    } while (depth > 0);
    return rows;
  }

  private String value() {
    if (peek() == '\'' || peek() == '"') {
      return quoted();
    }
    int start = at;
    do {
      at++;
    } while (!endsValue());
    return text.substring(start, at);
  }

  /** A quotation mark inside a string is written twice. */
  private String quoted() {
    char quote = text.charAt(at++);
    StringBuilder value = new StringBuilder();
    while (peek() != '\n') {
      char next = text.charAt(at++);
      if (next == quote) {
        if (peek() != quote) {
          return value.toString().strip();
        }
        at++;
      }
      value.append(next);
    }
    throw new ProblemException(
        here(),
        "a quotation mark here is never closed",
        "Close it, or get a complete copy of the file.");
  }

  /** Passes spaces, comments and "..." continuations, but not the end of a line. */
  private void skipBlanks() {
    while (peek() != '\n') {
      if (peek() <= ' ') {
        at++;
      } else if (peek() == '%' || peek() == '#') {
        skipComment();
      } else if (text.startsWith("...", at)) {
        at = text.indexOf('\n', at);
        advance();
      } else {
        return;
      }
    }
  }

  /** A line of only "%{" opens a block of comment, which may hold others. */
  private void skipComment() {
    int depth = 0;
    while (at < text.length()) {
      int end = text.indexOf('\n', at);
      String whole = text.substring(text.lastIndexOf('\n', at - 1) + 1, end).strip();
      at = end;
      if (whole.equals("%{")) {
        depth++;
      } else if (whole.equals("%}")) {
        depth--;
      }
      if (depth <= 0) {
        return;
      }
      advance();
    }
  }

  private boolean endsValue() {
    char next = peek();
    return switch (next) {
      case ',', ';', ']', '}', '%', '=' -> true;
      case '.' -> text.startsWith("...", at);
      default -> next <= ' ';
    };
  }

  private boolean endsStatement() {
    return peek() == '\n' || peek() == ';' || peek() == ',';
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : '\n';
  }

  private void advance() {
    if (text.charAt(at++) == '\n') {
      line++;
    }
  }

  private int lastLine() {
    return (int) text.stripTrailing().lines().count();
  }

  private Place here() {
    return Place.of(file, line, 0);
  }
}
