package org.ratebook.filing.review;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratebook.config.FilingSettings;
import org.ratebook.io.folder.BundledFiles;
import org.ratebook.io.folder.SourceFile;

/** The figures, paragraphs and files of Ratebook's examples, indexed so as to find them again. */
final class ExampleContents {
  /** Shorter numbers, such as years and round amounts, recur by chance. */
  private static final int FEWEST_DIGITS = 5;

  private static final int FEWEST_WORDS = 15;
  private static final Pattern NUMBER_OR_NAME =
      Pattern.compile(
          "(?<number>\\d{1,3}(?:,\\d{3})+(?:\\.\\d+)?(?=[\"\\s%)])|\\d+(?:\\.\\d+)?)|[a-z]\\w*");

  private static final Pattern MADE_UP_NAME =
      Pattern.compile("(?m)^ +(?:name: )?((?:Example |Anytown).*)");

  private static final Pattern KEPT = Pattern.compile("kept_from_example: \\[([^]]*)]");

  /** For the digits of a number, the names in each file that holds it. */
  private final Map<BigInteger, List<Set<String>>> numbers = new HashMap<>();

  private final Set<String> madeUpNames = new HashSet<>();
  private final Set<String> paragraphs = new HashSet<>();
  private final Set<ByteBuffer> files = new HashSet<>();

  ExampleContents() {
    Set<String> forAnyone = filesForAnyone();
    for (String name : BundledFiles.EXAMPLES.names()) {
      if (forAnyone.contains(name)) {
        continue;
      }
      SourceFile file = new SourceFile(name, BundledFiles.EXAMPLES.read(name));
      if (file.hasExtension("md")) {
        paragraphs.addAll(paragraphsOf(file));
      } else if (file.hasExtension("csv") || name.endsWith(FilingSettings.NAME)) {
        indexNumbers(file.text());
        MADE_UP_NAME
            .matcher(file.text())
            .results()
            .forEach(found -> madeUpNames.add(found.group(1)));
      }
      if (!file.hasExtension("yaml")) {
        files.add(ByteBuffer.wrap(file.bytes()));
      }
    }
  }

  /** An example lists the files that say nothing of its own company, as any filing may. */
  private static Set<String> filesForAnyone() {
    Set<String> kept = new HashSet<>();
    for (String name : BundledFiles.EXAMPLES.names()) {
      if (name.endsWith("/" + FilingSettings.NAME)) {
        String folder = name.substring(0, name.length() - FilingSettings.NAME.length());
        KEPT.matcher(new SourceFile(name, BundledFiles.EXAMPLES.read(name)).text())
            .results()
            .flatMap(list -> Stream.of(list.group(1).split(",")))
            .forEach(file -> kept.add(folder + file.strip()));
      }
    }
    return kept;
  }

  private void indexNumbers(String text) {
    Set<String> names = new HashSet<>();
    for (Matcher found = NUMBER_OR_NAME.matcher(text); found.find(); ) {
      if (found.group("number") == null) {
        names.add(found.group());
      } else {
        distinctiveDigits(new BigDecimal(found.group().replace(",", "")))
            .ifPresent(
                digits -> numbers.computeIfAbsent(digits, first -> new ArrayList<>()).add(names));
      }
    }
  }

  /** Without sign or scale, so that 12.409% is found as 0.12409. */
  private static Optional<BigInteger> distinctiveDigits(BigDecimal number) {
    return Optional.of(number.abs().stripTrailingZeros())
        .filter(digits -> digits.precision() >= FEWEST_DIGITS)
        .map(BigDecimal::unscaledValue);
  }

  /** Whether a file of an example holds both this line's id and this value. */
  boolean hasFigure(String id, BigDecimal value) {
    return distinctiveDigits(value).map(numbers::get).stream()
        .flatMap(List::stream)
        .anyMatch(names -> names.contains(id));
  }

  /** Whether this is the name of an example's fictional company, or a line of its address. */
  boolean isMadeUp(String line) {
    return madeUpNames.contains(line);
  }

  /** How many of a text's paragraphs an example has word for word. */
  long paragraphsShared(SourceFile text) {
    return paragraphsOf(text).stream().filter(paragraphs::contains).count();
  }

  boolean hasFile(byte[] bytes) {
    return files.contains(ByteBuffer.wrap(bytes));
  }

  /** The size of the largest file, beyond which none need be read to be compared. */
  int largestFile() {
    return files.stream().mapToInt(ByteBuffer::capacity).max().orElse(0);
  }

  private static List<String> paragraphsOf(SourceFile text) {
    return Stream.of(text.text().replaceAll("(?s)<#--.*?-->", "").split("\\n\\s*\\n"))
        .map(paragraph -> paragraph.strip().replaceAll("\\s+", " "))
        .filter(paragraph -> wordsIn(paragraph) >= FEWEST_WORDS)
        .toList();
  }

  private static long wordsIn(String paragraph) {
    return Stream.of(paragraph.replaceAll("<[^>]*>|\\$\\{[^}]*}", "").split(" "))
        .filter(word -> word.chars().anyMatch(Character::isLetter))
        .count();
  }
}
