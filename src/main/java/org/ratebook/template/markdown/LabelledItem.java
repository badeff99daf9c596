package org.ratebook.template.markdown;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;

/** A list item. It holds the lines below it that are indented further than its label. */
final class LabelledItem extends CustomBlock {
  /**
   * The parser asks no one about a line that starts with a letter. So a character that Unicode
   * reserves for internal use is put before "A." and "iv.", and taken out again as text is read.
   */
  static final String FLAG = "\ufdd2";

  static final Pattern BEFORE_LETTER =
      Pattern.compile("(?m)^[ \\t>]*+()(?=[a-zA-Z])" + ItemLabels.LABEL + "[ \\t]");

  private static final Pattern START =
      Pattern.compile(FLAG + "?(" + ItemLabels.LABEL + ")[ \\t]+(?=\\S)");
  private static final Pattern RULE = Pattern.compile("[-* \\t]{5,}");
  private static final Pattern END_OF_SENTENCE = Pattern.compile("[.?!\"”)\\]]$");
  private static final int LEAST_STEP = 2;

  private final String label;

  private LabelledItem(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  static BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
    CharSequence line = state.getLine().getContent();
    int from = state.getNextNonSpaceIndex();
    Matcher start = START.matcher(line).region(from, line.length());
    if (!start.lookingAt()
        || RULE.matcher(line).region(from, line.length()).matches()
        || continuesSentence(start.group(1), state, matched)) {
      return BlockStart.none();
    }
    Parser parser =
        new Parser(new LabelledItem(start.group(1)), state.getIndent(), start.end() - from);
    return BlockStart.of(parser).atIndex(start.end());
  }

  /** A wrapped sentence may well have a line that starts with "(ii)" or "v.". */
  private static boolean continuesSentence(
      String label, ParserState state, MatchedBlockParser matched) {
    Block open = state.getActiveBlockParser().getBlock();
    if (!(open instanceof Paragraph) || ItemLabels.isBullet(label)) {
      return false;
    }
    boolean inList = MarkdownContext.isWithin(open, LabelledItem.class);
    List<SourceLine> above = matched.getParagraphLines().getLines();
    if (above.isEmpty()) {
      // The line is not indented enough to be inside whatever holds the paragraph.
      return !inList && !ItemLabels.isFirst(label);
    }
    String lineAbove = above.get(above.size() - 1).getContent().toString().strip();
    if (label.equals("Q.") && END_OF_SENTENCE.matcher(lineAbove).find()) {
      return false;
    }
    boolean announced = lineAbove.endsWith(":");
    return !(ItemLabels.isFirst(label) && (announced || inList || label.equals("1.")));
  }

  private static final class Parser extends AbstractBlockParser {
    private final LabelledItem item;
    private final int indent;
    private final int labelWidth;

    Parser(LabelledItem item, int indent, int labelWidth) {
      this.item = item;
      this.indent = indent;
      this.labelWidth = labelWidth;
    }

    @Override
    public boolean isContainer() {
      return true;
    }

    @Override
    public boolean canContain(Block child) {
      return true;
    }

    @Override
    public Block getBlock() {
      return item;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
      if (state.isBlank()) {
        return BlockContinue.atIndex(state.getNextNonSpaceIndex());
      }
      return state.getIndent() < indent + LEAST_STEP
          ? BlockContinue.none()
          : BlockContinue.atColumn(
              state.getColumn() + Math.min(state.getIndent(), indent + labelWidth));
    }
  }
}
