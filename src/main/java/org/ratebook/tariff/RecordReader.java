package org.ratebook.tariff;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratebook.calc.ValueParser;
import org.ratebook.document.Block;
import org.ratebook.document.Inlines;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.word.WordReader;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.YamlReader;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.tariff.TariffRecord.Count;
import org.ratebook.tariff.TariffRecord.Counter;

/** Reads one record: its title and version in YAML, and its text in Markdown or Word. */
final class RecordReader {
  private static final Pattern FRONT_MATTER =
      Pattern.compile(
          "\\A(\\s*)---[ \\t]*(\\n.*?)^---[ \\t]*$", Pattern.DOTALL | Pattern.MULTILINE);
  private static final List<String> WORDS =
      List.of("title", "sheet", "number", "issuer", "advice_notice");
  private static final List<String> DATES = List.of("effective", "issued");
  private static final List<String> KEYS =
      Stream.of(
              WORDS,
              DATES,
              Stream.of(Counter.values()).map(Counter::key).toList(),
              List.of("cancelled"))
          .flatMap(List::stream)
          .toList();
  private static final int HIGHEST_REVISION = 999;

  private RecordReader() {}

  /** Stops with every problem in the front matter, which must give the needed keys. */
  static TariffRecord read(String name, SourceFile file, List<String> needed) {
    String text = file.text();
    Matcher front = FRONT_MATTER.matcher(text);
    if (!front.find() || front.group(2).isBlank()) {
      throw new ProblemException(
          Place.of(file.name(), 1, 1),
          "this record does not start with its title and version",
          "Start with a line \"---\", lines such as \"title: Schedule 4\" and \"version: 0.1.0\","
              + " and another \"---\".");
    }
    Mapping frontMatter =
        YamlReader.read(SourceFile.of(file.name(), front.group(1) + front.group(2)));
    String body = front.group().replaceAll("[^\\n]", "") + text.substring(front.end());
    return record(name, frontMatter, needed, body, Optional.empty(), file.place());
  }

  /** A Word file stays just as it was filed, so its title and version are in a file beside it. */
  static TariffRecord readWord(
      String name, SourceFile file, Sources sources, List<String> needed, Problems problems) {
    Optional<List<Block>> blocks =
        problems.attempt(() -> WordReader.read(file, WordReader.Use.FILING, problems));
    Optional<SourceFile> frontMatter =
        sources.find(file.name().replaceFirst("\\.\\w+$", ".yaml"), file.place());
    if (frontMatter.isEmpty()) {
      throw new ProblemException(
          file.place(),
          "this record has no " + name + ".yaml beside it, to give its title and version",
          "In Notepad, type a line for each of "
              + String.join(", ", needed)
              + ", such as \"title: Schedule 4\". Save it as "
              + name
              + ".yaml, with the type All Files.");
    }
    String words = Inlines.wordsOf(blocks.orElse(List.of()));
    TariffRecord read =
        record(name, YamlReader.read(frontMatter.get()), needed, words, blocks, file.place());
    if (blocks.isEmpty()) {
      throw ProblemException.alreadyReported();
    }
    return read;
  }

  private static TariffRecord record(
      String name,
      Mapping frontMatter,
      List<String> needed,
      String text,
      Optional<List<Block>> fromWord,
      Place place) {
    Problems problems = new Problems();
    frontMatter.reportOthers(KEYS, problems);
    needed.forEach(key -> problems.run(() -> frontMatter.get(key)));
    Map<String, String> words = new LinkedHashMap<>();
    Map<String, LocalDate> dates = new LinkedHashMap<>();
    Map<Counter, Count> counts = new EnumMap<>(Counter.class);
    BiConsumer<String, Consumer<Node>> ifGiven =
        (key, read) -> problems.run(() -> frontMatter.find(key).ifPresent(read));
    for (String key : WORDS) {
      ifGiven.accept(key, value -> words.put(key, value.text()));
    }
    for (String key : DATES) {
      ifGiven.accept(key, day -> dates.put(key, ValueParser.date(day.text(), day.place())));
    }
    for (Counter counter : Counter.values()) {
      ifGiven.accept(counter.key(), value -> counts.put(counter, count(counter, value)));
    }
    boolean cancelled = problems.attempt(() -> frontMatter.flag("cancelled")).orElse(false);
    problems.throwIfErrors();
    return new TariffRecord(name, words, dates, counts, cancelled, text, fromWord, place);
  }

  private static Count count(Counter counter, Node value) {
    if (counter != Counter.VERSION) {
      return new Count(List.of(value.count(HIGHEST_REVISION)), value.place());
    }
    if (!value.text().matches("\\d{1,4}\\.\\d{1,4}\\.\\d{1,4}")) {
      throw new ProblemException(
          value.place(),
          "\"" + value.text() + "\" is not a version",
          "Write three numbers, as eTariff does: 0.2.0.");
    }
    return new Count(
        Stream.of(value.text().split("\\.")).map(Integer::valueOf).toList(), value.place());
  }
}
