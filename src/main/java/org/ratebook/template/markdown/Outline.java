package org.ratebook.template.markdown;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.ratebook.document.NumberingStyle;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;

/** Numbers a text's headings before it is read, so that a reference can point forwards. */
final class Outline {
  private static final Pattern ATTRIBUTES = Pattern.compile("\\s*\\{(?:#([^\\s{}]+)( +-)?|(-))}$");
  private static final Pattern OWN_NUMBER = Pattern.compile("(?:[IVX]+|[A-Z]|\\d{1,2})\\.\\s");

  private final MarkdownContext context;
  private final IdentityHashMap<Heading, Section> sections = new IdentityHashMap<>();
  private final Map<String, Section> labelled = new LinkedHashMap<>();

  /**
   * Where a heading stands in the outline.
   *
   * @param number as printed before it, such as "B."; empty when it has none
   * @param citation as a reference prints it, such as "III.B"
   */
  record Section(int level, String number, String citation, Place place) {}

  private record ParsedHeading(Heading heading, Optional<String> label, boolean numbered) {}

  /** A heading that later ones may fall under. */
  private static final class Parent {
    final int hashes;
    final String citation;
    int children;

    Parent(int hashes, String citation) {
      this.hashes = hashes;
      this.citation = citation;
    }
  }

  Outline(Node root, MarkdownContext context) {
    this.context = context;
    List<ParsedHeading> headings =
        MarkdownContext.descendants(root, Heading.class).stream().map(this::parse).toList();
    int outermost =
        headings.stream()
            .filter(ParsedHeading::numbered)
            .mapToInt(parsed -> parsed.heading.getLevel())
            .min()
            .orElse(1);
    Deque<Parent> open = new ArrayDeque<>(List.of(new Parent(0, "")));
    for (ParsedHeading parsed : headings) {
      int hashes = parsed.heading.getLevel();
      while (open.element().hashes >= hashes) {
        open.pop();
      }
      Section section = next(parsed, open.element(), open.size());
      sections.put(parsed.heading, section);
      parsed.label.ifPresent(label -> label(label, parsed.heading));
      if (hashes >= outermost) {
        open.push(new Parent(hashes, section.citation));
      }
    }
  }

  /** Takes {#label} and {-} off the end of a heading. */
  private ParsedHeading parse(Heading heading) {
    if (context.typeset() && heading.getLastChild() instanceof Text last) {
      Matcher attributes = ATTRIBUTES.matcher(last.getLiteral());
      if (attributes.find()) {
        last.setLiteral(last.getLiteral().substring(0, attributes.start()));
        return new ParsedHeading(
            heading,
            Optional.ofNullable(attributes.group(1)).map(context.embeds()::words),
            context.numbered() && attributes.group(2) == null && attributes.group(3) == null);
      }
      if (last.getLiteral().contains("{#")) {
        context.error(
            heading,
            "this heading's label cannot be read",
            "End the heading with one word, as in {#effective_date}.");
      }
    }
    return new ParsedHeading(heading, Optional.empty(), context.numbered());
  }

  private Section next(ParsedHeading parsed, Parent parent, int level) {
    Place place = context.place(parsed.heading);
    if (!parsed.numbered) {
      return new Section(context.typeset() ? level : parsed.heading.getLevel(), "", "", place);
    }
    if (parsed.heading.getFirstChild() instanceof Text first
        && OWN_NUMBER.matcher(first.getLiteral()).lookingAt()) {
      context.warning(
          parsed.heading,
          "this heading starts with a number, and will be given another",
          "Leave the number out, or end the heading with {-} to keep yours.");
    }
    List<NumberingStyle> styles = List.of(NumberingStyle.values());
    String count = styles.get(Math.min(level, styles.size()) - 1).of(++parent.children);
    String citation = parent.citation.isEmpty() ? count : parent.citation + "." + count;
    return new Section(level, count + ".", citation, place);
  }

  private void label(String label, Heading heading) {
    Section earlier = labelled.putIfAbsent(label, section(heading));
    if (earlier != null) {
      context.error(
          heading,
          "the label \"" + label + "\" is used twice: here and at " + earlier.place,
          "Give each heading its own label.");
    }
  }

  /** A heading's label, unless an earlier heading has it. */
  Optional<String> labelOf(Section section) {
    return labelled.entrySet().stream()
        .filter(entry -> entry.getValue().equals(section))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  Section section(Heading heading) {
    return requireNonNull(sections.get(heading));
  }

  String citation(Embed.SectionNumber reference) {
    String label = reference.label();
    Section section = labelled.get(label);
    if (section == null) {
      throw new ProblemException(
          reference.place(),
          "no heading of this document has the label \"" + label + "\"",
          labelled.isEmpty()
              ? "End the heading with {#" + label + "}."
              : Spelling.hint(label, labelled.keySet()));
    }
    if (section.citation.isEmpty()) {
      throw new ProblemException(
          reference.place(),
          "the heading \"" + label + "\" has no number to cite",
          "Take the - out of its label, or refer to it in words.");
    }
    return section.citation;
  }
}
