package org.ratebook.tariff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.folder.Sources;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.tariff.TariffRecord.Counter;

/**
 * The records in a filing's tariff folder.
 *
 * @param proposals in order of name, with numbers compared by their size
 * @param unreadable the names of proposals that are left out because of errors
 */
public record TariffFolder(List<Proposal> proposals, Set<String> unreadable) {
  private static final String CURRENT = "tariff/current";
  private static final String PROPOSED = "tariff/proposed";

  /** Where the models on file are kept. */
  public static final String MODELS_ON_FILE = CURRENT + "/model";

  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int WIDEST_NUMBER = 12;

  /** Reads every record, each of which must give what the page style prints. */
  public static TariffFolder read(String style, Sources sources, Problems problems) {
    Map<String, Optional<TariffRecord>> current = records(CURRENT, style, sources, problems);
    Map<String, Optional<TariffRecord>> proposed = records(PROPOSED, style, sources, problems);
    List<TariffRecord> unchanged =
        current.keySet().stream()
            .filter(name -> !proposed.containsKey(name))
            .flatMap(name -> current.getOrDefault(name, Optional.empty()).stream())
            .toList();
    List<Proposal> proposals = new ArrayList<>();
    Set<String> unreadable = new HashSet<>();
    proposed.forEach(
        (name, read) -> {
          Optional<TariffRecord> onFile = current.getOrDefault(name, Optional.empty());
          if (read.isEmpty() || (current.containsKey(name) && onFile.isEmpty())) {
            unreadable.add(name);
            return;
          }
          if (onFile.isEmpty()) {
            checkNew(read.get(), unchanged, problems);
          }
          proposals.add(new Proposal(onFile, read.get()));
        });
    return new TariffFolder(proposals, unreadable);
  }

  private static Map<String, Optional<TariffRecord>> records(
      String folder, String style, Sources sources, Problems problems) {
    List<String> needed = new ArrayList<>(List.of("title"));
    switch (style) {
      case "sections" -> needed.add("version");
      case "sheets", "state" -> needed.addAll(List.of("sheet", "revision"));
      default -> {}
    }
    if (folder.equals(CURRENT)) {
      needed.add("effective");
    }
    Map<String, Optional<TariffRecord>> records =
        new TreeMap<>(
            Comparator.comparing(TariffFolder::padded).thenComparing(Comparator.naturalOrder()));
    for (String path : sources.list(folder)) {
      if (!path.matches(folder + "/[^/]+\\.(?i:md|docx)")) {
        continue;
      }
      String name = path.substring(folder.length() + 1, path.lastIndexOf('.'));
      if (records.containsKey(name)) {
        problems.error(
            Place.of(path),
            "this folder has the record " + name + " both in Markdown and in Word",
            "Keep one of the two.");
        records.put(name, Optional.empty());
      } else {
        records.put(
            name,
            problems.attempt(() -> requireCounter(read(name, path, needed, sources, problems))));
      }
    }
    return records;
  }

  private static TariffRecord read(
      String name, String path, List<String> needed, Sources sources, Problems problems) {
    SourceFile file = sources.require(path, Place.of(path));
    return file.hasExtension("docx")
        ? RecordReader.readWord(name, file, sources, needed, problems)
        : RecordReader.read(name, file, needed);
  }

  /** With no counter, nothing could show that a record had changed. */
  private static TariffRecord requireCounter(TariffRecord read) {
    if (read.count(Counter.VERSION).isEmpty() && read.count(Counter.REVISION).isEmpty()) {
      throw new ProblemException(
          read.place(),
          "this record has no version or revision",
          "Add \"version:\" or \"revision:\" below its title.");
    }
    return read;
  }

  private static String padded(String name) {
    return DIGITS
        .matcher(name.toLowerCase(Locale.ROOT))
        .replaceAll(
            number ->
                "0".repeat(Math.max(0, WIDEST_NUMBER - number.group().length())) + number.group());
  }

  /** A misspelled file name would otherwise file a revision as new, with nothing struck. */
  private static void checkNew(
      TariffRecord added, List<TariffRecord> unchanged, Problems problems) {
    if (added.cancelled()) {
      problems.error(
          added.place(),
          "there is no " + CURRENT + "/" + added.name() + ".md to cancel",
          "Put the record on file there, under the same file name.");
      return;
    }
    for (TariffRecord onFile : unchanged) {
      if (onFile.name().equalsIgnoreCase(added.name()) || isSameRecord(onFile, added)) {
        problems.warning(
            added.place(),
            "this is filed as a new record, but looks like " + onFile.place(),
            "If it revises that record, give both files the same name.");
        return;
      }
    }
  }

  private static boolean isSameRecord(TariffRecord one, TariffRecord other) {
    return one.title().equals(other.title())
        && Objects.equals(one.words().get("sheet"), other.words().get("sheet"));
  }
}
