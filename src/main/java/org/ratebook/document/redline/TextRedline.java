package org.ratebook.document.redline;

import static org.ratebook.document.redline.MatchKey.Readiness.ALWAYS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.Inline;

/** Compares running text: one line of it, or several paragraphs whose breaks may have changed. */
final class TextRedline {
  private final List<Token> old;
  private final List<Token> revised;

  /** Anchors that stand before the new token at an index, but are in no token's content. */
  private final Map<Integer, List<Inline>> anchors = new HashMap<>();

  private final List<UnmatchedRange> edits;

  /** Marked text up to a paragraph's end. */
  record Line(List<Inline> content, Change end) {}

  TextRedline(List<List<Inline>> oldLines, List<List<Inline>> revisedLines) {
    this.old = tokens(oldLines);
    this.revised = tokens(revisedLines);
    identifyFootnotes();
    this.edits = TokenDiff.between(old, revised);
  }

  static List<Inline> of(List<Inline> old, List<Inline> revised) {
    return old.equals(revised)
        ? revised
        : new TextRedline(List.of(old), List.of(revised)).lines().get(0).content();
  }

  private List<Token> tokens(List<List<Inline>> lines) {
    List<Token> tokens = new ArrayList<>();
    for (List<Inline> line : lines) {
      for (Token token : Tokenizer.tokens(line)) {
        if (token.kind() == Token.Kind.ANCHORS) {
          anchors.put(tokens.size(), token.content());
        } else {
          tokens.add(token);
        }
      }
      tokens.add(Token.PARAGRAPH_END);
    }
    // The last end is not compared: both versions have it.
    tokens.remove(tokens.size() - 1);
    return tokens;
  }

  /** A footnote is the same token as the one it has become, whatever changed inside it. */
  private void identifyFootnotes() {
    int[] oldNotes = footnotes(old);
    int[] revisedNotes = footnotes(revised);
    if (oldNotes.length == 0 || revisedNotes.length == 0) {
      return;
    }
    for (Match step :
        new SimilarityMatcher(keys(old, oldNotes), keys(revised, revisedNotes)).steps()) {
      if (step.change() == Change.KEPT) {
        Token note = revised.get(revisedNotes[step.revised()]);
        Object identity = old.get(oldNotes[step.old()]).identity();
        revised.set(revisedNotes[step.revised()], new Token(note.kind(), identity, note.content()));
      }
    }
  }

  private static int[] footnotes(List<Token> tokens) {
    return IntStream.range(0, tokens.size())
        .filter(i -> tokens.get(i).kind() == Token.Kind.FOOTNOTE)
        .toArray();
  }

  private static List<MatchKey> keys(List<Token> tokens, int[] footnotes) {
    return Arrays.stream(footnotes)
        .mapToObj(i -> ChangeResolver.PRINT.blocks(body(tokens.get(i))))
        .map(body -> new MatchKey(Token.Kind.FOOTNOTE, body, WordSimilarity.of(body), ALWAYS))
        .toList();
  }

  private static List<Block> body(Token footnote) {
    return ((Inline.Footnote) footnote.content().get(0)).body();
  }

  /** The characters that both versions keep. */
  int keptSize() {
    int deleted =
        edits.stream().mapToInt(edit -> size(old.subList(edit.oldStart(), edit.oldEnd()))).sum();
    return size(old) - deleted;
  }

  private static int size(List<Token> tokens) {
    return tokens.stream().mapToInt(Token::size).sum();
  }

  List<Line> lines() {
    Lines lines = new Lines();
    int i = 0;
    int j = 0;
    for (int next = 0; next <= edits.size(); next++) {
      UnmatchedRange edit =
          next < edits.size()
              ? edits.get(next)
              : new UnmatchedRange(old.size(), old.size(), revised.size(), revised.size());
      for (; i < edit.oldStart(); i++, j++) {
        lines.addAnchors(anchors.getOrDefault(j, List.of()));
        lines.add(Change.KEPT, kept(old.get(i), revised.get(j)));
      }
      for (; i < edit.oldEnd(); i++) {
        lines.add(Change.DELETED, old.get(i));
      }
      for (; j < edit.revisedEnd(); j++) {
        lines.addAnchors(anchors.getOrDefault(j, List.of()));
        lines.add(Change.INSERTED, revised.get(j));
      }
    }
    lines.addAnchors(anchors.getOrDefault(j, List.of()));
    lines.add(Change.KEPT, Token.PARAGRAPH_END);
    return lines.finished;
  }

  private static Token kept(Token old, Token revised) {
    if (revised.kind() != Token.Kind.FOOTNOTE) {
      return revised;
    }
    Inline note = new Inline.Footnote(BlockRedline.of(body(old), body(revised)));
    return new Token(revised.kind(), revised.identity(), List.of(note));
  }

  /** Puts tokens back together. */
  private static final class Lines {
    private final List<Line> finished = new ArrayList<>();
    private final List<Inline> line = new ArrayList<>();
    private InlineCollector stretch = new InlineCollector();
    private Change change = Change.KEPT;

    void addAnchors(List<Inline> anchors) {
      if (!anchors.isEmpty()) {
        add(Change.KEPT, new Token(Token.Kind.ANCHORS, anchors, anchors));
      }
    }

    void add(Change next, Token token) {
      boolean ends = token.kind() == Token.Kind.PARAGRAPH_END;
      if (next != change || ends) {
        List<Inline> content = stretch.toList();
        line.addAll(
            change == Change.KEPT || content.isEmpty()
                ? content
                : List.of(new Inline.Marked(change, content)));
        stretch = new InlineCollector();
        change = next;
      }
      token.content().forEach(stretch::add);
      if (ends) {
        finished.add(new Line(List.copyOf(line), next));
        line.clear();
      }
    }
  }
}
