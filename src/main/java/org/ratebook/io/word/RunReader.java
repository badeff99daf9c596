package org.ratebook.io.word;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.document.Inlines;
import org.ratebook.io.word.UnsupportedContent.Kind;

/** Reads the words of paragraphs, in order, since a field can run through several. */
final class RunReader {
  private static final Set<String> DRAWINGS = Set.of("drawing", "pict");
  private static final Pattern CODE = Pattern.compile("\\p{XDigit}{1,4}");
  private static final Pattern BLANKS = Pattern.compile("[\\t\\n\\r]");

  /** Optional hyphens and spaces of no width. */
  private static final Pattern UNPRINTED = Pattern.compile("[\\u00ad\\u200b\\ufeff]");

  /** Fields that print nothing: entries for an index or a table of contents, and the like. */
  private static final Pattern SILENT_FIELD =
      Pattern.compile("(?is)\\s*(?:(?:XE|TC|TA|RD|SET|ADVANCE|PRIVATE)\\b.*|SEQ\\b.*\\\\h.*)?");

  private final WordStyles styles;
  private final UnsupportedContent unsupported;
  private final Function<String, List<Block>> footnotes;
  private final Deque<Field> fields = new ArrayDeque<>();

  /** A field that has begun. Its instruction comes first, and then the text that it shows. */
  private static final class Field {
    final StringBuilder instruction = new StringBuilder();
    boolean showing;
  }

  RunReader(
      WordStyles styles, UnsupportedContent unsupported, Function<String, List<Block>> footnotes) {
    this.styles = styles;
    this.unsupported = unsupported;
    this.footnotes = footnotes;
  }

  List<Inline> read(WordElement paragraph) {
    List<Inline> inlines = new ArrayList<>();
    visit(paragraph, styles.of(paragraph).within("rPr"), inlines);
    return Inlines.trimmed(inlines);
  }

  /** A field that never reaches its text would hide all that follows. */
  void finish() {
    if (fields.stream().anyMatch(field -> !field.showing)) {
      unsupported.add(Kind.FIELD);
    }
  }

  private void visit(WordElement element, InheritedFormatting inherited, List<Inline> inlines) {
    switch (element.name()) {
      case "r" -> run(element, inherited, inlines);
      case "oMath", "oMathPara" -> unsupported.add(Kind.EQUATION);
      case "subDoc", "contentPart" -> unsupported.add(Kind.OBJECT);
      case "pPr", "sdtPr", "del", "moveFrom" -> {}
      case "AlternateContent" -> visit(element.child("Choice"), inherited, inlines);
      default -> {
        if (element.is("fldSimple") && element.children().isEmpty()) {
          reportUnlessSilent(element.attribute("instr"));
        }
        element.children().forEach(child -> visit(child, inherited, inlines));
      }
    }
  }

  private void run(WordElement run, InheritedFormatting paragraph, List<Inline> inlines) {
    WordElement own = run.child("rPr");
    RunFormat format =
        new RunFormat(own, styles.lineage(own.child("rStyle").value()).within("rPr"), paragraph);
    for (WordElement piece : run.children()) {
      if (piece.is("fldChar")) {
        field(piece.attribute("fldCharType"));
      } else if (!fields.stream().allMatch(field -> field.showing)) {
        fields.element().instruction.append(piece.text());
      } else if (piece.is("commentReference")) {
        unsupported.add(Kind.COMMENT);
      } else if (!format.has("vanish")) {
        piece(piece, format, inlines);
      } else if (!piece.is("rPr")) {
        unsupported.add(Kind.HIDDEN_TEXT);
      }
    }
  }

  private void field(String stage) {
    if (stage.equals("begin")) {
      fields.push(new Field());
    } else if (!fields.isEmpty() && stage.equals("separate")) {
      fields.element().showing = true;
    } else if (!fields.isEmpty()) {
      Field ended = fields.pop();
      String instruction = ended.instruction.toString();
      if (!ended.showing || instruction.matches("(?s)\\s*FORM(?:CHECKBOX|DROPDOWN).*")) {
        reportUnlessSilent(instruction);
      }
    }
  }

  private void reportUnlessSilent(String instruction) {
    if (!SILENT_FIELD.matcher(instruction).matches()) {
      unsupported.add(Kind.FIELD);
    }
  }

  private void piece(WordElement piece, RunFormat format, List<Inline> inlines) {
    switch (piece.name()) {
      case "t" -> write(letters(piece.text(), format.font()), format, inlines);
      case "sym" -> write(symbol(piece), format, inlines);
      case "tab", "ptab" -> write(" ", format, inlines);
      case "noBreakHyphen" -> write("-", format, inlines);
      case "br", "cr" -> inlines.add(new Inline.LineBreak());
      case "footnoteReference" ->
          inlines.add(new Inline.Footnote(footnotes.apply(piece.attribute("id"))));
      case "endnoteReference" -> unsupported.add(Kind.ENDNOTE);
      case "object", "ruby", "contentPart" -> unsupported.add(Kind.OBJECT);
      default -> {
        if (piece.holds(Set.of("txbxContent"))) {
          unsupported.add(Kind.TEXT_BOX);
        } else if (piece.holds(DRAWINGS)) {
          unsupported.add(Kind.PICTURE);
        } else if (piece.is("AlternateContent")) {
          piece.child("Fallback").children().forEach(child -> piece(child, format, inlines));
        }
      }
    }
  }

  private void write(String text, RunFormat format, List<Inline> inlines) {
    if (!text.isBlank() && (format.has("strike") || format.has("dstrike"))) {
      unsupported.add(Kind.STRUCK_TEXT);
    }
    inlines.add(
        new Inline.Text(
            format.has("caps") ? text.toUpperCase(Locale.ROOT) : text, format.emphasis()));
  }

  private String letters(String typed, String font) {
    if (SymbolFonts.isPictureFont(font)) {
      return typed.codePoints().mapToObj(code -> sign(font, code)).collect(Collectors.joining());
    }
    String printed = UNPRINTED.matcher(typed).replaceAll("").replace('\u2011', '-');
    return BLANKS.matcher(printed).replaceAll(" ");
  }

  private String symbol(WordElement symbol) {
    String code = symbol.attribute("char");
    return CODE.matcher(code).matches()
        ? sign(symbol.attribute("font"), Integer.parseInt(code, 16))
        : unknownSign();
  }

  private String sign(String font, int code) {
    return SymbolFonts.of(font, code).orElseGet(this::unknownSign);
  }

  private String unknownSign() {
    unsupported.add(Kind.SYMBOL);
    return "";
  }

  /** A run's formatting: its own, its character style's and its paragraph style's. */
  private record RunFormat(
      WordElement own, InheritedFormatting character, InheritedFormatting paragraph) {
    /** Italics in an italic paragraph are upright: two styles cancel (ECMA-376, 17.7.3). */
    boolean has(String toggle) {
      return own.child(toggle).exists()
          ? own.child(toggle).isOn()
          : character.get(toggle).isOn() != paragraph.get(toggle).isOn();
    }

    InheritedFormatting all() {
      return InheritedFormatting.of(own).over(character).over(paragraph);
    }

    String font() {
      return all().within("rFonts").having("ascii").attribute("ascii");
    }

    Set<Emphasis> emphasis() {
      InheritedFormatting all = all();
      String height = all.get("vertAlign").value();
      return Stream.of(Emphasis.values())
          .filter(
              kind ->
                  switch (kind) {
                    case BOLD -> has("b");
                    case ITALIC -> has("i");
                    case UNDERLINE -> all.get("u").isOn();
                    case SUPERSCRIPT -> height.equals("superscript");
                    case SUBSCRIPT -> height.equals("subscript");
                    // Refused instead, since in a tariff it would pass for a deletion.
                    case STRIKETHROUGH -> false;
                  })
          .collect(Collectors.toSet());
    }
  }
}
