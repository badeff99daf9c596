package org.ratebook.render.docx;

import org.ratebook.render.ooxml.Xml;

/** The lists that Word numbers. Each has its own definition, so none counts on from another. */
final class Numbering {
  /** Word holds only so many list definitions in a file. */
  private static final int MOST_LISTS = 2000;

  private final Xml xml = Xml.word("w:numbering");
  private int lists;

  /** Returns the new list's number, or 0 if there is no room for it. */
  int add(LabelSequence sequence, int labelStart, int textStart) {
    if (lists == MOST_LISTS) {
      return 0;
    }
    xml.open("w:abstractNum", "w:abstractNumId", ++lists).value("w:multiLevelType", "singleLevel");
    xml.open("w:lvl", "w:ilvl", 0).value("w:start", sequence.start());
    xml.value("w:numFmt", sequence.format()).value("w:lvlText", sequence.pattern());
    xml.value("w:lvlJc", "left").open("w:pPr");
    xml.empty("w:ind", "w:left", textStart, "w:hanging", textStart - labelStart);
    xml.close().close().close();
    return lists;
  }

  /** Finishes the part, which can be done once. */
  String part() {
    for (int number = 1; number <= lists; number++) {
      xml.open("w:num", "w:numId", number).value("w:abstractNumId", number).close();
    }
    return xml.finish();
  }
}
