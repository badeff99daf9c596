package org.ratebook.template.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Block.ItemList.Item;
import org.ratebook.document.Block.Paragraph.Style;
import org.ratebook.document.Chart;
import org.ratebook.document.Inline;
import org.ratebook.document.SheetPage;
import org.ratebook.document.Table;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.template.citation.AnchorPlacer;
import org.ratebook.template.engine.TemplateNames;

/**
 * Sets text as questions and answers. Markdown reads "Q." and "A." as the labels of list items;
 * here each also takes in the unindented text that follows it.
 */
public final class QuestionsAndAnswers {
  private static final String QUESTION = "Q.";
  private static final String ANSWER = "A.";
  private static final Pattern MISTYPED_QUESTION = Pattern.compile("Q[.:] ");

  private final Place text;
  private final Problems problems;
  private List<Block> blocks = new ArrayList<>();
  private final List<Item> items = new ArrayList<>();
  private final List<Block> body = new ArrayList<>();
  private List<Inline> label = List.of();

  /** QUESTION or ANSWER, or BODY outside both. */
  private Style turn = Style.BODY;

  private String question = "";
  private List<Inline> sectionNumber = List.of();

  private QuestionsAndAnswers(Place text, Problems problems) {
    this.text = text;
    this.problems = problems;
  }

  public static void defineIn(TemplateNames names, Problems problems) {
    names.directive(
        "questions_and_answers",
        List.of(),
        call ->
            call.enclose(
                blocks -> new QuestionsAndAnswers(call.tracer().text(), problems).of(blocks)));
  }

  private List<Block> of(List<Block> typed) {
    List<Block> arranged = read(typed);
    turnTo(Style.BODY);
    return arranged;
  }

  private List<Block> read(List<Block> typed) {
    List<Block> outer = blocks;
    List<Block> read = new ArrayList<>();
    blocks = read;
    typed.forEach(block -> block.accept(new Steps()).run());
    endList();
    blocks = outer;
    return read;
  }

  /** The step that adds each kind of block. */
  private final class Steps implements Block.Visitor<Runnable> {
    @Override
    public Runnable visit(Block.ItemList list) {
      return () -> addItems(list.items());
    }

    @Override
    public Runnable visit(Block.Paragraph paragraph) {
      return () -> {
        warnIfMistyped(paragraph);
        addText(paragraph);
      };
    }

    @Override
    public Runnable visit(Block.Quotation quotation) {
      return () -> addText(quotation);
    }

    @Override
    public Runnable visit(Block.Heading heading) {
      return () -> {
        turnTo(Style.BODY);
        addBetween(setApart(heading));
      };
    }

    @Override
    public Runnable visit(Block.KeepTogether group) {
      return () -> {
        endList();
        addBetween(new Block.KeepTogether(read(group.body())));
      };
    }

    @Override
    public Runnable visit(Block.Columns columns) {
      return () -> addBetween(columns);
    }

    @Override
    public Runnable visit(Block.Rule rule) {
      return () -> addBetween(rule);
    }

    @Override
    public Runnable visit(Block.PageBreak pageBreak) {
      return () -> addBetween(pageBreak);
    }

    @Override
    public Runnable visit(Block.Contents contents) {
      return () -> addBetween(contents);
    }

    @Override
    public Runnable visit(Block.Marked marked) {
      return () -> addBetween(marked);
    }

    @Override
    public Runnable visit(SheetPage page) {
      return () -> addBetween(page);
    }

    @Override
    public Runnable visit(Chart chart) {
      return () -> addBetween(chart);
    }

    @Override
    public Runnable visit(Table table) {
      return () -> addBetween(table);
    }
  }

  /** A table or the like has the width of the page, and the answer goes on after it. */
  private void addBetween(Block block) {
    endList();
    blocks.add(block);
  }

  /** At the margin a heading would pass for a question, and a subheading's "A." for an answer's. */
  private Block setApart(Block.Heading heading) {
    List<Inline> number = heading.number();
    if (heading.level() == 1) {
      sectionNumber = number;
    } else if (heading.level() == 2 && !number.isEmpty()) {
      number = Inline.of(Inline.plainText(sectionNumber) + Inline.plainText(number));
    }
    return new Block.Heading(heading.level(), number, Alignment.CENTER, heading.content());
  }

  private void warnIfMistyped(Block.Paragraph paragraph) {
    String words = Inline.plainText(paragraph.content());
    if (MISTYPED_QUESTION.matcher(words).lookingAt()) {
      problems.warning(
          text,
          "\"" + words + "\" is not set as a question",
          "Start it with Q. and a space, and no asterisks. It is made bold for you.");
    }
  }

  private void addItems(List<Item> list) {
    Item first = list.get(0);
    String typed = Inline.plainText(first.label());
    if (typed.equals(QUESTION) || (typed.equals(ANSWER) && turn == Style.QUESTION)) {
      endItem();
      turnTo(typed.equals(QUESTION) ? Style.QUESTION : Style.ANSWER);
      label = first.label();
      question = opening(first);
      first.body().forEach(this::addText);
      if (list.size() > 1) {
        addItems(list.subList(1, list.size()));
      }
    } else {
      addText(new Block.ItemList(list));
    }
  }

  private static String opening(Item item) {
    return !item.body().isEmpty() && item.body().get(0) instanceof Block.Paragraph words
        ? Inline.plainText(words.content())
        : "";
  }

  private void addText(Block block) {
    boolean outside = label.isEmpty() && body.isEmpty();
    if (turn == Style.BODY || (outside && AnchorPlacer.holdsOnlyAnchors(block))) {
      blocks.add(block);
    } else {
      body.add(BlockRestyler.styled(block, turn));
    }
  }

  private void turnTo(Style next) {
    if (turn == Style.QUESTION && next != Style.ANSWER) {
      problems.warning(
          text,
          "the question \"" + question + "\" has no answer",
          "Start its answer with A. and a space.");
    }
    turn = next;
  }

  private void endItem() {
    if (!label.isEmpty() || !body.isEmpty()) {
      items.add(new Item(label, body));
    }
    label = List.of();
    body.clear();
  }

  private void endList() {
    endItem();
    if (!items.isEmpty()) {
      blocks.add(new Block.ItemList(items));
    }
    items.clear();
  }
}
