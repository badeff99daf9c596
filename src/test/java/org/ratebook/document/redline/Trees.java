package org.ratebook.document.redline;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.Inline;
import org.ratebook.document.Table;

/** Trees as text, written without the code under test. */
public final class Trees {
  private Trees() {}

  /** Everything about a tree but where one run of text ends and an equal one begins. */
  public static String spelledOut(Object node) {
    if (node instanceof List<?> list) {
      return list.stream().map(Trees::spelledOut).collect(joining("", "[", "]"));
    } else if (node instanceof Inline.Text text) {
      String emphasis = text.emphasis().isEmpty() ? "" : new TreeSet<>(text.emphasis()).toString();
      return text.text().chars().mapToObj(each -> (char) each + emphasis).collect(joining());
    } else if (node instanceof Record) {
      return node.getClass().getSimpleName() + spelledOut(components(node));
    }
    return node + ";";
  }

  /** All the text of an unmarked tree, in order. */
  public static String letters(Object node) {
    if (node instanceof List<?> list) {
      return list.stream().map(Trees::letters).collect(joining());
    } else if (node instanceof Inline.Text text) {
      return text.text();
    }
    return node instanceof Record ? letters(components(node)) : "";
  }

  private static List<Object> components(Object record) {
    List<Object> values = new ArrayList<>();
    for (var component : record.getClass().getRecordComponents()) {
      try {
        values.add(component.getAccessor().invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new AssertionError(e);
      }
    }
    return values;
  }

  /** The words, with [-deletions-] and {+insertions+}, a line for each paragraph and row. */
  public static String sketch(Object node) {
    if (node instanceof List<?> list) {
      return list.stream().map(Trees::sketch).collect(joining());
    } else if (node instanceof Inline.Text text) {
      return text.text();
    } else if (node instanceof Inline.LineBreak) {
      return "\n";
    } else if (node instanceof Inline.Footnote note) {
      return "^(" + sketch(note.body()).strip() + ")";
    } else if (node instanceof Inline.Marked marked) {
      return marked(marked.change(), sketch(marked.content()));
    } else if (node instanceof Block.Marked marked) {
      return marked(marked.change(), sketch(marked.body()).strip()) + "\n";
    } else if (node instanceof Block.Paragraph paragraph) {
      String end = paragraph.end() == Change.KEPT ? "" : marked(paragraph.end(), "¶");
      return sketch(paragraph.content()) + end + "\n";
    } else if (node instanceof Block.Heading heading) {
      return sketch(heading.content()) + "\n";
    } else if (node instanceof Block.ItemList.Item item) {
      return marked(item.change(), sketch(item.label()) + " " + sketch(item.body()).strip()) + "\n";
    } else if (node instanceof Table.Row row) {
      return marked(row.change(), row.cells().stream().map(Trees::sketch).collect(joining("|")))
          + "\n";
    }
    return node instanceof Record ? sketch(components(node)) : "";
  }

  private static String marked(Change change, String text) {
    return switch (change) {
      case KEPT -> text;
      case DELETED -> "[-" + text + "-]";
      case INSERTED -> "{+" + text + "+}";
    };
  }

  /** The redline of two versions, once it is seen to give each of them back. */
  public static List<Block> exactRedline(List<Block> old, List<Block> revised) {
    List<Block> marked = Redline.of(old, revised);
    assertThat(spelledOut(ChangeResolver.ACCEPTANCE.blocks(marked))).isEqualTo(spelledOut(revised));
    assertThat(spelledOut(ChangeResolver.REJECTION.blocks(marked))).isEqualTo(spelledOut(old));
    return marked;
  }
}
