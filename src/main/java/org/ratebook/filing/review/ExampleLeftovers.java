package org.ratebook.filing.review;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ratebook.calc.Figure;
import org.ratebook.calc.Format;
import org.ratebook.calc.Origin;
import org.ratebook.config.Party;
import org.ratebook.filing.Filing;
import org.ratebook.io.folder.LargeFile;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;

/** Warns of what a real filing still has from the example that it was started from. */
final class ExampleLeftovers {
  private static final Pattern NOT_A_SOURCE =
      Pattern.compile("(?i)\\b(illustrative|fictional|placeholder|made.up)\\b|^(example|tbd)\\b");
  private static final String IF_MEANT =
      " If it is true of this filing too, list the file in filing.yaml under review,"
          + " kept_from_example.";

  /** Indexed on first use, which an example never makes. */
  private static final class Index {
    static final ExampleContents EXAMPLES = new ExampleContents();
  }

  private ExampleLeftovers() {}

  static void checkInputs(Filing filing, Problems problems) {
    if (filing.settings().example()) {
      return;
    }
    for (List<Figure> inputs : byFile(filing, ExampleLeftovers::hasNoRealSource).values()) {
      Figure first = inputs.get(0);
      problems.warning(
          first.origin().place(),
          "the source of %s is \"%s\"%s"
              .formatted(first.name(), sourceOf(first), andOthers(inputs)),
          "A filed figure needs a real source. Enter the company's own figure, and say where it"
              + " comes from.");
    }
    filing.settings().filers().forEach(party -> warnOfMadeUpName(party, problems));
    copiedFigures(filing)
        .forEach(
            (file, inputs) ->
                problems.warning(
                    inputs.get(0).origin().place(),
                    inputs.get(0).name() + " still has the example's figure" + andOthers(inputs),
                    "Enter the company's own figure." + IF_MEANT));
  }

  private static void warnOfMadeUpName(Party party, Problems problems) {
    party.details().values().stream()
        .flatMap(String::lines)
        .filter(Index.EXAMPLES::isMadeUp)
        .findFirst()
        .ifPresent(
            line ->
                problems.warning(
                    party.place(),
                    "\"" + line + "\" is made up for an example",
                    "Put in the company's own name and address."));
  }

  private static Map<String, List<Figure>> copiedFigures(Filing filing) {
    Map<String, List<Figure>> copied = byFile(filing, ExampleLeftovers::isAnExamples);
    copied.keySet().removeIf(file -> isKept(filing, file));
    return copied;
  }

  private static boolean hasNoRealSource(Figure figure) {
    return NOT_A_SOURCE.matcher(sourceOf(figure)).find();
  }

  private static String sourceOf(Figure figure) {
    return figure.origin() instanceof Origin.Input input ? input.source() : "";
  }

  /** A figure read from the company's Form 1 is its own, though an example used that report. */
  private static boolean isAnExamples(Figure figure) {
    boolean typed =
        figure.origin() instanceof Origin.Stated
            || (figure.origin() instanceof Origin.Input input && input.extract().isEmpty());
    return typed
        && figure.format().kind() != Format.Kind.DATE
        && figure
            .value()
            .filter(value -> Index.EXAMPLES.hasFigure(figure.name().id(), value))
            .isPresent();
  }

  private static Map<String, List<Figure>> byFile(Filing filing, Predicate<Figure> wanted) {
    return filing
        .calculation()
        .figures()
        .filter(wanted)
        .collect(
            groupingBy(
                figure -> figure.origin().place().file(), TreeMap::new, Collectors.toList()));
  }

  private static String andOthers(List<Figure> inputs) {
    return switch (inputs.size()) {
      case 1 -> "";
      case 2 -> ", like one more input in this file";
      default -> ", like " + (inputs.size() - 1) + " more inputs in this file";
    };
  }

  static void checkFiles(Filing filing, Problems problems) {
    if (filing.settings().example()) {
      return;
    }
    Set<String> reported = copiedFigures(filing).keySet();
    List<LargeFile> files = new ArrayList<>(filing.sources().filesStreamed());
    for (SourceFile file : filing.sources().filesRead().values()) {
      if (filing.sources().isStandard(file) || isKept(filing, file.name())) {
        continue;
      }
      if (file.hasExtension("md")) {
        warnOfWording(file, problems);
      } else {
        files.add(file);
      }
    }
    for (LargeFile file : files) {
      if (!reported.contains(file.name()) && !isKept(filing, file.name()) && isCopy(file)) {
        problems.warning(
            Place.of(file.name()),
            "this file is the example's, unchanged",
            "Replace it with the company's own." + IF_MEANT);
      }
    }
  }

  private static void warnOfWording(SourceFile text, Problems problems) {
    long shared = Index.EXAMPLES.paragraphsShared(text);
    if (shared > 0) {
      problems.warning(
          text.place(),
          (shared == 1 ? "one paragraph here is" : shared + " paragraphs here are")
              + " the example's, word for word",
          "Read the text, and reword whatever speaks of the example's company." + IF_MEANT);
    }
  }

  private static boolean isCopy(LargeFile file) {
    if (file.size() > Index.EXAMPLES.largestFile()) {
      return false;
    }
    try (InputStream in = file.open()) {
      return Index.EXAMPLES.hasFile(in.readAllBytes());
    } catch (IOException e) {
      throw file.unreadable();
    }
  }

  private static boolean isKept(Filing filing, String file) {
    return filing.settings().review().keptFromExample().stream()
        .anyMatch(kept -> kept.replace('\\', '/').equals(file));
  }
}
