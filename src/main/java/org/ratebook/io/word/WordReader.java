package org.ratebook.io.word;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratebook.document.Block;
import org.ratebook.document.Block.Paragraph.Style;
import org.ratebook.document.Inline;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.word.UnsupportedContent.Kind;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Reads the text of a Word file. Whatever it cannot put in the tree, it reports. */
public final class WordReader {
  private static final Set<String> REVISIONS =
      Set.of(
          "ins",
          "del",
          "moveFrom",
          "moveTo",
          "cellIns",
          "cellDel",
          "cellMerge",
          "rPrChange",
          "pPrChange",
          "numberingChange",
          "tblPrChange",
          "trPrChange",
          "tcPrChange",
          "sectPrChange");
  private static final Set<String> PRINTED = Set.of("t", "drawing", "pict");

  private final UnsupportedContent unsupported = new UnsupportedContent();
  private final WordStyles styles;
  private final ListNumbering numbering;
  private final RunReader runs;
  private final Map<String, WordElement> footnotes;

  /** What the text is read for. */
  public enum Use {
    /** To be filed: to lose any printed words is an error. */
    FILING,
    /** To be compared with another: what is lost is a warning. */
    COMPARISON
  }

  private WordReader(WordParts parts) {
    styles = new WordStyles(parts.styles());
    numbering = new ListNumbering(parts.numbering(), styles, unsupported);
    runs = new RunReader(styles, unsupported, this::footnote);
    footnotes = parts.footnotes().index("footnote", "id");
  }

  /** The text. After an error, which is added to the problems, it stops. */
  public static List<Block> read(SourceFile file, Use use, Problems problems) {
    WordParts parts = WordParts.of(file);
    WordReader text = new WordReader(parts);
    List<Block> blocks = text.body(parts.body(), use == Use.FILING ? Style.BODY : Style.PLAIN);
    parts.headersAndFooters().forEach(text::leaveOut);
    Problems own = new Problems();
    text.unsupported.report(file.place(), use, own);
    own.all().forEach(problems::add);
    if (own.hasErrors()) {
      throw ProblemException.alreadyReported();
    }
    return blocks;
  }

  private List<Block> body(WordElement body, Style prose) {
    ListNesting nesting = new ListNesting(prose);
    for (WordElement block : body.contents().toList()) {
      if (block.is("tbl")) {
        WordTableReader.read(block, this::paragraphs).ifPresent(nesting::addAtMargin);
        reportRevisions(block);
      } else {
        paragraphsOf(block).forEach(nesting::add);
      }
    }
    runs.finish();
    return nesting.blocks();
  }

  private List<WordParagraph> paragraphs(WordElement parent) {
    return parent.contents().toList().stream()
        .flatMap(element -> paragraphsOf(element).stream())
        .toList();
  }

  private List<WordParagraph> paragraphsOf(WordElement block) {
    if (block.is("p")) {
      return List.of(paragraph(block));
    }
    if (block.is("tbl")) {
      unsupported.add(Kind.INNER_TABLE);
    } else if (block.is("altChunk")) {
      unsupported.add(Kind.OBJECT);
    } else if (block.name().startsWith("oMath")) {
      unsupported.add(Kind.EQUATION);
    } else if (block.is("AlternateContent")) {
      return paragraphs(block.child("Choice"));
    } else if (REVISIONS.contains(block.name())) {
      unsupported.add(Kind.TRACKED_CHANGE);
    }
    return paragraphs(block);
  }

  private WordParagraph paragraph(WordElement paragraph) {
    unsupported.reach(paragraph);
    if (paragraph.holds(REVISIONS)) {
      unsupported.add(Kind.TRACKED_CHANGE);
    }
    InheritedFormatting style = styles.of(paragraph);
    WordElement own = paragraph.child("pPr");
    List<Inline> words = runs.read(paragraph);
    boolean unseen =
        words.isEmpty()
            && (InheritedFormatting.of(own).over(style).within("rPr").get("vanish").isOn()
                || own.child("sectPr").exists());
    ListNumbering.Label number = unseen ? ListNumbering.Label.NONE : numbering.next(paragraph);
    InheritedFormatting ofList = InheritedFormatting.of(number.layout());
    InheritedFormatting ofStyle = style.within("pPr");
    // Whichever is nearer to the paragraph, the list or the style, has the say on indents.
    InheritedFormatting inherited =
        own.child("numPr").exists() ? ofList.over(ofStyle) : ofStyle.over(ofList);
    return new WordParagraph(number, words, style, InheritedFormatting.of(own).over(inherited));
  }

  /** A row or a cell can be tracked although none of its paragraphs is. */
  private void reportRevisions(WordElement table) {
    if (table.holds(REVISIONS)) {
      unsupported.addOnce(Kind.TRACKED_CHANGE);
    }
  }

  /** Each note is taken out as it is read, so that one cannot lead back to itself. */
  private List<Block> footnote(String id) {
    WordElement note = footnotes.remove(id);
    if (note == null) {
      unsupported.add(Kind.FOOTNOTE);
      return List.of();
    }
    ListNesting nesting = new ListNesting(Style.SMALL);
    paragraphs(note).forEach(nesting::add);
    return nesting.blocks();
  }

  private void leaveOut(WordElement headerOrFooter) {
    if (headerOrFooter.holds(PRINTED)) {
      unsupported.reach(headerOrFooter);
      unsupported.add(Kind.HEADER);
    }
  }
}
