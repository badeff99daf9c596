package org.ratebook.io.word;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratebook.document.Block;
import org.ratebook.document.Block.Paragraph.Style;
import org.ratebook.document.Inline;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.word.Omissions.Kind;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Reads the text of a Word file. Whatever it cannot put in the tree, it reports. */
public final class WordText {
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

  private final Omissions omissions = new Omissions();
  private final Styles styles;
  private final Counters counters;
  private final RunReader runs;
  private final Map<String, Tag> footnotes;

  /** What the text is read for. */
  public enum Use {
    /** To be filed: to lose any printed words is an error. */
    FILING,
    /** To be compared with another: what is lost is a warning. */
    COMPARISON
  }

  private WordText(Parts parts) {
    styles = new Styles(parts.styles());
    counters = new Counters(parts.numbering(), styles, omissions);
    runs = new RunReader(styles, omissions, this::footnote);
    footnotes = parts.footnotes().index("footnote", "id");
  }

  /** The text. After an error, which is added to the problems, it stops. */
  public static List<Block> read(SourceFile file, Use use, Problems problems) {
    Parts parts = Parts.of(file);
    WordText text = new WordText(parts);
    List<Block> blocks = text.body(parts.body(), use == Use.FILING ? Style.BODY : Style.PLAIN);
    parts.headersAndFooters().forEach(text::leaveOut);
    Problems own = new Problems();
    text.omissions.report(file.place(), use, own);
    own.all().forEach(problems::add);
    if (own.hasErrors()) {
      throw ProblemException.alreadyReported();
    }
    return blocks;
  }

  private List<Block> body(Tag body, Style prose) {
    Flow flow = new Flow(prose);
    for (Tag block : body.contents().toList()) {
      if (block.is("tbl")) {
        Grid.read(block, this::passages).ifPresent(flow::addAtMargin);
        reportRevisions(block);
      } else {
        passagesOf(block).forEach(flow::add);
      }
    }
    runs.finish();
    return flow.blocks();
  }

  private List<Passage> passages(Tag parent) {
    return parent.contents().toList().stream().flatMap(tag -> passagesOf(tag).stream()).toList();
  }

  private List<Passage> passagesOf(Tag block) {
    if (block.is("p")) {
      return List.of(passage(block));
    }
    if (block.is("tbl")) {
      omissions.add(Kind.INNER_TABLE);
    } else if (block.is("altChunk")) {
      omissions.add(Kind.OBJECT);
    } else if (block.name().startsWith("oMath")) {
      omissions.add(Kind.EQUATION);
    } else if (block.is("AlternateContent")) {
      return passages(block.child("Choice"));
    } else if (REVISIONS.contains(block.name())) {
      omissions.add(Kind.TRACKED_CHANGE);
    }
    return passages(block);
  }

  private Passage passage(Tag paragraph) {
    omissions.reach(paragraph);
    if (paragraph.holds(REVISIONS)) {
      omissions.add(Kind.TRACKED_CHANGE);
    }
    Layers style = styles.of(paragraph);
    Tag own = paragraph.child("pPr");
    List<Inline> words = runs.read(paragraph);
    boolean unseen =
        words.isEmpty()
            && (Layers.of(own).over(style).within("rPr").get("vanish").isOn()
                || own.child("sectPr").exists());
    Counters.Label number = unseen ? Counters.Label.NONE : counters.next(paragraph);
    Layers ofList = Layers.of(number.layout());
    Layers ofStyle = style.within("pPr");
    // Whichever is nearer to the paragraph, the list or the style, has the say on indents.
    Layers inherited = own.child("numPr").exists() ? ofList.over(ofStyle) : ofStyle.over(ofList);
    return new Passage(number, words, style, Layers.of(own).over(inherited));
  }

  /** A row or a cell can be tracked although none of its paragraphs is. */
  private void reportRevisions(Tag table) {
    if (table.holds(REVISIONS)) {
      omissions.addOnce(Kind.TRACKED_CHANGE);
    }
  }

  /** Each note is taken out as it is read, so that one cannot lead back to itself. */
  private List<Block> footnote(String id) {
    Tag note = footnotes.remove(id);
    if (note == null) {
      omissions.add(Kind.FOOTNOTE);
      return List.of();
    }
    Flow flow = new Flow(Style.SMALL);
    passages(note).forEach(flow::add);
    return flow.blocks();
  }

  private void leaveOut(Tag headerOrFooter) {
    if (headerOrFooter.holds(PRINTED)) {
      omissions.reach(headerOrFooter);
      omissions.add(Kind.HEADER);
    }
  }
}
