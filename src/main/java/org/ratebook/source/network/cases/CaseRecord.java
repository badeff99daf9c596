package org.ratebook.source.network.cases;

import java.util.List;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/**
 * One record of a case. Fields are counted from 0, and called in messages by the names in the
 * format's manual. An empty field has been omitted.
 */
record CaseRecord(List<String> values, Place place) {
  /** Beyond any quantity in a case, and small enough that no product of them overflows. */
  private static final double LARGEST = 1e15;

  int size() {
    return values.size();
  }

  String text(int index) {
    return index < values.size() ? values.get(index) : "";
  }

  String text(int index, String otherwise) {
    return omits(index) ? otherwise : text(index);
  }

  boolean omits(int index) {
    return text(index).isEmpty();
  }

  double number(int index, String name, double otherwise) {
    return omits(index) ? otherwise : number(index, name);
  }

  double number(int index, String name) {
    if (omits(index)) {
      throw new ProblemException(
          place,
          name + " (field " + (index + 1) + ") is missing",
          "It has no default. Fill it in, or export the case again.");
    }
    double value = parse(text(index));
    if (Double.isNaN(value) || Math.abs(value) > LARGEST) {
      throw wrong(index, name, "a number");
    }
    return value;
  }

  double positive(int index, String name, double otherwise) {
    double value = number(index, name, otherwise);
    if (value < 1 / LARGEST) {
      throw wrong(index, name, "more than zero");
    }
    return value;
  }

  int whole(int index, String name, int otherwise) {
    return omits(index) ? otherwise : whole(index, name);
  }

  int whole(int index, String name) {
    double value = number(index, name);
    if (value != Math.rint(value) || Math.abs(value) > 1e9) {
      throw wrong(index, name, "a whole number of up to nine digits");
    }
    return (int) value;
  }

  int code(int index, String name, int least, int most, int otherwise) {
    int code = whole(index, name, otherwise);
    if (code < least || code > most) {
      throw wrong(index, name, least + (most == least + 1 ? " or " : " to ") + most);
    }
    return code;
  }

  /** A status of 0 or 1, which is 1 if omitted. */
  boolean inService(int index, String name) {
    return code(index, name, 0, 1, 1) == 1;
  }

  ProblemException wrong(int index, String name, String expected) {
    String found = text(index).length() > 40 ? text(index).substring(0, 40) + "…" : text(index);
    return new ProblemException(
        place,
        name + " (field " + (index + 1) + ") must be " + expected + ", not \"" + found + "\"",
        "Correct it, and check that no field before it is missing or extra.");
  }

  /** Fortran and MATLAB both allow D for E. Java's own suffixes and hexadecimals are refused. */
  private static double parse(String text) {
    char last = text.charAt(text.length() - 1);
    if ((last != '.' && !Character.isDigit(last)) || text.contains("x") || text.contains("X")) {
      return Double.NaN;
    }
    try {
      return Double.parseDouble(text.replace('D', 'E').replace('d', 'E'));
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }
}
