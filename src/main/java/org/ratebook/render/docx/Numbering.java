package org.ratebook.render.docx;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.render.ooxml.Xml;

/** The lists that Word numbers. Each has its own definition, so none counts on from another. */
final class Numbering {
  /** Word holds only so many list definitions in a file. */
  private static final int MOST_LISTS = 2000;

  private final List<Definition> lists = new ArrayList<>();

  private record Definition(LabelSequence sequence, int labelStart, int textStart) {}

  /** Returns the new list's number, or 0 if there is no room for it. */
  int add(LabelSequence sequence, int labelStart, int textStart) {
    if (lists.size() == MOST_LISTS) {
      return 0;
    }
    lists.add(new Definition(sequence, labelStart, textStart));
    return lists.size();
  }

  String part() {
    Xml xml = Xml.word("w:numbering");
    for (int number = 1; number <= lists.size(); number++) {
      Definition list = lists.get(number - 1);
      xml.open("w:abstractNum", "w:abstractNumId", number)
          .value("w:multiLevelType", "singleLevel")
          .open("w:lvl", "w:ilvl", 0)
          .value("w:start", list.sequence().start())
          .value("w:numFmt", list.sequence().format())
          .value("w:lvlText", list.sequence().pattern())
          .value("w:lvlJc", "left")
          .open("w:pPr")
          .empty("w:ind", "w:left", list.textStart())
          .with("w:hanging", list.textStart() - list.labelStart())
          .close()
          .close()
          .close();
    }
    for (int number = 1; number <= lists.size(); number++) {
      xml.open("w:num", "w:numId", number).value("w:abstractNumId", number).close();
    }
    return xml.finish();
  }
}
