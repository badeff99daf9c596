package org.ratebook.render.docx;

import java.util.List;

/**
 * A field that Word calculates, such as a page number.
 *
 * @param code its instruction, as text and any fields within it
 * @param saved what shows until it is worked out: text, or another field
 */
record WordField(List<Term> code, Term saved) {
  /** Text or a field. */
  sealed interface Term {}

  record Literal(String text) implements Term {}

  record Nested(WordField field) implements Term {}

  static WordField of(String code, String saved) {
    return new WordField(List.of(new Literal(" " + code + " ")), new Literal(saved));
  }
}
