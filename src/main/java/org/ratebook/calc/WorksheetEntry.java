package org.ratebook.calc;

/** What a worksheet lists: its lines, and the headings and notes between them. */
public sealed interface WorksheetEntry permits Line, WorksheetEntry.Heading, WorksheetEntry.Note {
  /** The printed line number. A heading or a note may have none, and then it is empty. */
  String number();

  /** Introduces the lines below it. */
  record Heading(String number, String text) implements WorksheetEntry {}

  /** A remark on the lines above it. */
  record Note(String number, String text) implements WorksheetEntry {}
}
