package org.ratebook.render.docx;

import java.util.List;
import java.util.Set;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.render.ooxml.Xml;

/** Writes the runs of a paragraph, inside {@code w:ins} and {@code w:del} where they changed. */
final class RunWriter {
  private final Xml xml;
  private final Annotations annotations;
  private final PageNumbers pages;
  private Versions open = Versions.BOTH;

  RunWriter(Xml xml, Annotations annotations, PageNumbers pages) {
    this.xml = xml;
    this.annotations = annotations;
    this.pages = pages;
  }

  void write(List<Run> runs) {
    for (Run run : runs) {
      track(run.versions());
      write(run.content());
    }
    track(Versions.BOTH);
  }

  private void track(Versions versions) {
    if (versions == open) {
      return;
    }
    for (Versions version : Versions.EACH) {
      if (!open.has(version)) {
        xml.close();
      }
    }
    if (!versions.has(Versions.OLD)) {
      xml.open("w:ins", annotations.change());
    }
    if (!versions.has(Versions.NEW)) {
      xml.open("w:del", annotations.change());
    }
    open = versions;
  }

  private void write(Run.Content content) {
    if (content instanceof Run.Words words) {
      text(words.text(), words.emphasis());
    } else if (content instanceof Run.Note note) {
      noteRun().empty("w:footnoteReference", "w:id", annotations.addFootnote(note.body())).close();
    } else if (content instanceof Run.Picture picture) {
      new DrawingWriter(xml, annotations).write(picture);
    } else if (content instanceof Run.Bookmark bookmark) {
      annotations.place(xml, annotations.bookmarkFor(bookmark.anchor()));
    } else if (content instanceof Run.Reference reference) {
      reference(reference.target(), reference.emphasis());
    } else if (content instanceof Run.PageValue value) {
      pages.field(value.field()).ifPresent(field -> field(field, value.emphasis()));
    } else {
      Xml run =
          switch ((Run.Sign) content) {
            case TAB -> xml.open("w:r").empty("w:tab");
            case LINE_BREAK -> xml.open("w:r").empty("w:br");
            case SOFT_HYPHEN -> xml.open("w:r").empty("w:softHyphen");
            case NOTE_NUMBER -> noteRun().empty("w:footnoteRef");
          };
      run.close();
    }
  }

  /** Word has no field for a line's number, nor for a page of another file. */
  private void reference(Inline.PageReference reference, Set<Emphasis> emphasis) {
    if (reference.form() != Inline.PageReference.Form.PAGES
        || !annotations.hasAnchor(reference.from())
        || !annotations.hasAnchor(reference.to())) {
      text(reference.text(), emphasis);
      return;
    }
    String[] ends = reference.text().split("–", 2);
    field(pageOf(reference.from(), ends[0]), emphasis);
    if (ends.length > 1) {
      text("–", emphasis);
      field(pageOf(reference.to(), ends[1]), emphasis);
    }
  }

  private Field pageOf(String anchor, String saved) {
    return Field.of("PAGEREF " + annotations.bookmarkFor(anchor) + " \\h", saved);
  }

  private void field(Field field, Set<Emphasis> emphasis) {
    run(emphasis).empty("w:fldChar", "w:fldCharType", "begin").close();
    String instruction = open.has(Versions.NEW) ? "w:instrText" : "w:delInstrText";
    field.code().forEach(term -> term(term, instruction, emphasis));
    run(emphasis).empty("w:fldChar", "w:fldCharType", "separate").close();
    term(field.saved(), textElement(), emphasis);
    run(emphasis).empty("w:fldChar", "w:fldCharType", "end").close();
  }

  private void term(Field.Term term, String element, Set<Emphasis> emphasis) {
    if (term instanceof Field.Nested nested) {
      field(nested.field(), emphasis);
    } else {
      text(element, ((Field.Literal) term).text(), emphasis);
    }
  }

  private void text(String text, Set<Emphasis> emphasis) {
    text(textElement(), text, emphasis);
  }

  private void text(String element, String text, Set<Emphasis> emphasis) {
    run(emphasis).open(element, "xml:space", "preserve").text(text).close().close();
  }

  private String textElement() {
    return open.has(Versions.NEW) ? "w:t" : "w:delText";
  }

  private Xml noteRun() {
    return xml.open("w:r").open("w:rPr").value("w:rStyle", StylesPart.FOOTNOTE_REFERENCE).close();
  }

  private Xml run(Set<Emphasis> emphasis) {
    xml.open("w:r");
    if (emphasis.isEmpty()) {
      return xml;
    }
    xml.open("w:rPr");
    face(xml, emphasis);
    if (emphasis.contains(Emphasis.STRIKETHROUGH)) {
      xml.empty("w:strike");
    }
    if (emphasis.contains(Emphasis.UNDERLINE)) {
      xml.value("w:u", "single");
    }
    if (emphasis.contains(Emphasis.SUPERSCRIPT)) {
      xml.value("w:vertAlign", "superscript");
    } else if (emphasis.contains(Emphasis.SUBSCRIPT)) {
      xml.value("w:vertAlign", "subscript");
    }
    return xml.close();
  }

  static void face(Xml xml, Set<Emphasis> emphasis) {
    if (emphasis.contains(Emphasis.BOLD)) {
      xml.empty("w:b");
    }
    if (emphasis.contains(Emphasis.ITALIC)) {
      xml.empty("w:i");
    }
  }
}
