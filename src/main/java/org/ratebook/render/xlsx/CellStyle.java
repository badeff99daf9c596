package org.ratebook.render.xlsx;

import java.util.Optional;
import org.ratebook.calc.Format;

/**
 * How a cell looks.
 *
 * @param format empty for words
 * @param ruled whether a rule runs along its top, as over a total
 */
record CellStyle(Role role, Optional<Format> format, boolean bold, int indent, boolean ruled) {
  /** The part that a cell plays, which settles its type, alignment and shading. */
  enum Role {
    TITLE,
    MARK,
    SIDE_HEADING,
    COLUMN_HEADING,
    COLUMN_REFERENCE,
    LINE_NUMBER,
    LABEL,
    REFERENCE,
    NOTE,
    LINK,
    VERDICT,
    COMPUTED,
    INPUT,
    STATED;

    boolean isFlushRight() {
      return this == COLUMN_HEADING || this == COLUMN_REFERENCE || this == VERDICT;
    }

    int points() {
      return switch (this) {
        case TITLE -> 12;
        case COLUMN_REFERENCE, REFERENCE, NOTE -> 9;
        default -> 10;
      };
    }
  }

  static CellStyle of(Role role) {
    boolean bold = role == Role.TITLE || role == Role.SIDE_HEADING || role == Role.COLUMN_HEADING;
    // Set in from the right, the headings of neighbouring columns cannot run together.
    return new CellStyle(role, Optional.empty(), bold, role.isFlushRight() ? 1 : 0, false);
  }

  static CellStyle of(Role role, Format format) {
    return new CellStyle(role, Optional.of(format), false, 0, false);
  }

  CellStyle boldIf(boolean wanted) {
    return wanted ? new CellStyle(role, format, true, indent, ruled) : this;
  }

  CellStyle ruledIf(boolean wanted) {
    return wanted ? new CellStyle(role, format, bold, indent, true) : this;
  }

  CellStyle indented(int steps) {
    return new CellStyle(role, format, bold, steps, ruled);
  }
}
