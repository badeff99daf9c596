package org.ratebook.render.docx;

import java.util.List;
import java.util.Set;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.render.ooxml.Xml;

/** Writes runs that the same versions hold. */
record RunWriter(Xml xml, AnnotationIds annotations, PageNumbers pages, RevisionState versions) {
  /** Writes them inside {@code w:ins} and {@code w:del} if they changed. */
  void write(List<WordRun> runs) {
    if (!versions.has(RevisionState.OLD)) {
      xml.open("w:ins", annotations.change());
    }
    if (!versions.has(RevisionState.NEW)) {
      xml.open("w:del", annotations.change());
    }
    runs.forEach(run -> write(run.content()));
    for (RevisionState version : RevisionState.EACH) {
      if (!versions.has(version)) {
        xml.close();
      }
    }
  }

  private void write(WordRun.Content content) {
    if (content instanceof WordRun.Words words) {
      text(words.text(), words.emphasis());
    } else if (content instanceof WordRun.Note note) {
      noteRun().empty("w:footnoteReference", "w:id", annotations.addFootnote(note.body())).close();
    } else if (content instanceof WordRun.Picture picture) {
      new DrawingWriter(xml, annotations).write(picture);
    } else if (content instanceof WordRun.Bookmark bookmark) {
      annotations.place(xml, annotations.bookmarkFor(bookmark.anchor()));
    } else if (content instanceof WordRun.Reference reference) {
      reference(reference.target(), reference.emphasis());
    } else if (content instanceof WordRun.PageValue value) {
      pages.field(value.field()).ifPresent(field -> field(field, value.emphasis()));
    } else {
      Xml run =
          switch ((WordRun.Sign) content) {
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

  private WordField pageOf(String anchor, String saved) {
    return WordField.of("PAGEREF " + annotations.bookmarkFor(anchor) + " \\h", saved);
  }

  private void field(WordField field, Set<Emphasis> emphasis) {
    run(emphasis).empty("w:fldChar", "w:fldCharType", "begin").close();
    String instruction = versions.has(RevisionState.NEW) ? "w:instrText" : "w:delInstrText";
    field.code().forEach(term -> term(term, instruction, emphasis));
    run(emphasis).empty("w:fldChar", "w:fldCharType", "separate").close();
    term(field.saved(), textElement(), emphasis);
    run(emphasis).empty("w:fldChar", "w:fldCharType", "end").close();
  }

  private void term(WordField.Term term, String element, Set<Emphasis> emphasis) {
    if (term instanceof WordField.Nested nested) {
      field(nested.field(), emphasis);
    } else {
      text(element, ((WordField.Literal) term).text(), emphasis);
    }
  }

  private void text(String text, Set<Emphasis> emphasis) {
    text(textElement(), text, emphasis);
  }

  private void text(String element, String text, Set<Emphasis> emphasis) {
    run(emphasis).open(element, "xml:space", "preserve").text(text).close().close();
  }

  private String textElement() {
    return versions.has(RevisionState.NEW) ? "w:t" : "w:delText";
  }

  private Xml noteRun() {
    return xml.open("w:r").open("w:rPr").value("w:rStyle", StylesPart.FOOTNOTE_REFERENCE).close();
  }

  private Xml run(Set<Emphasis> emphasis) {
    xml.open("w:r");
    if (emphasis.isEmpty()) {
      return xml;
    }
    emphasis(xml.open("w:rPr"), emphasis, () -> {});
    return xml.close();
  }

  /** Writes a run's properties in the schema's order, which has its size among them. */
  static void emphasis(Xml xml, Set<Emphasis> emphasis, Runnable size) {
    face(xml, emphasis).flag("w:strike", emphasis.contains(Emphasis.STRIKETHROUGH));
    size.run();
    if (emphasis.contains(Emphasis.UNDERLINE)) {
      xml.value("w:u", "single");
    }
    if (emphasis.contains(Emphasis.SUPERSCRIPT)) {
      xml.value("w:vertAlign", "superscript");
    } else if (emphasis.contains(Emphasis.SUBSCRIPT)) {
      xml.value("w:vertAlign", "subscript");
    }
  }

  static Xml face(Xml xml, Set<Emphasis> emphasis) {
    return xml.flag("w:b", emphasis.contains(Emphasis.BOLD))
        .flag("w:i", emphasis.contains(Emphasis.ITALIC));
  }
}
