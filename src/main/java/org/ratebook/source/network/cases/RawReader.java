package org.ratebook.source.network.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.network.flow.Network;

/**
 * Reads a PSS/E RAW case, section by section. The order, fields and defaults are those of "Power
 * Flow Raw Data File Contents" in the PSS/E Program Operation Manual.
 */
final class RawReader {
  private static final String USE_LOADS =
      "Enter its MW as a load or generator at each of its buses, and take it out of service.";

  private static final Pattern VERSION_IN_COMMENT =
      Pattern.compile("(?i)PSS\\S{0,5}E[- ](\\d\\d)\\b");
  private static final int BUS_FIELDS_IN_VERSION_30 = 11;

  private final RawLines lines;
  private final int version;
  private final NetworkBuilder network;
  private final RawEquipment equipment;
  private final Problems problems;

  private RawReader(SourceFile file, Problems problems) {
    this.lines = new RawLines(file);
    CaseRecord heading = lines.nextRecord("heading");
    this.version = readVersion(heading);
    this.network = new NetworkBuilder(file.name(), heading.positive(1, "SBASE", 100), problems);
    this.equipment = new RawEquipment(version, network, problems);
    this.problems = problems;
  }

  static Network read(SourceFile file, Problems problems) {
    RawReader reader = new RawReader(file, problems);
    reader.alternatingCurrent();
    reader.directCurrent();
    reader.namesAndDevices();
    reader.optionalSections();
    return reader.network.build();
  }

  /** Passes the rest of the three lines that open the file. */
  private int readVersion(CaseRecord first) {
    String text = lines.lastText();
    if (!first.text(0, "0").equals("0")) {
      throw new ProblemException(
          first.place(),
          first.text(0).equals("1")
              ? "this file holds changes to another case (IC is 1), not a whole case"
              : "this is not the first line of a PSS/E RAW case",
          "Export the whole case as RAW. Its first line is like 0, 100.00, 33.");
    }
    lines.nextText("heading");
    lines.nextText("heading");
    int stated = first.omits(2) ? unstatedVersion(text, first.place()) : first.whole(2, "REV");
    if (stated < 30 || stated > 35) {
      throw new ProblemException(
          first.place(),
          "this is RAW version " + stated + ", and only 30 to 35 can be read",
          "Ask the planner to save the case as version 33, 34 or 35.");
    }
    return stated;
  }

  /** Version 30 has no field for its number. */
  private int unstatedVersion(String firstLine, Place place) {
    Matcher comment = VERSION_IN_COMMENT.matcher(firstLine);
    if (comment.find()) {
      return Integer.parseInt(comment.group(1));
    }
    if (lines.peek().filter(bus -> bus.size() == BUS_FIELDS_IN_VERSION_30).isPresent()) {
      return 30;
    }
    throw new ProblemException(
        place,
        "the case does not say which RAW version it is",
        "Add the version as the third field of this line, as in 0, 100.00, 33.");
  }

  private void alternatingCurrent() {
    if (version >= 34
        && lines.peek().filter(next -> !next.text(0).matches("[1-9]\\d*")).isPresent()) {
      skip("system-wide");
    }
    each("bus", equipment::bus);
    network.closeBuses();
    each("load", equipment::load);
    if (version >= 31) {
      each("fixed shunt", equipment::fixedShunt);
    }
    each("generator", equipment::generator);
    each("branch", equipment::line);
    if (version >= 34) {
      each("switching device", equipment::switchingDevice);
    }
    each(
        "transformer",
        RawTransformer::linesAfter,
        record -> new RawTransformer(record, equipment, network).addToNetwork(version, problems));
    each("area", area -> network.nameArea(area.whole(0, "I"), area.text(4)));
  }

  private void directCurrent() {

    each("two-terminal DC", first -> 2, equipment::twoTerminal);
    each("VSC DC", first -> 2, equipment::voltageSource);
    if (version == 30) {
      skip("switched shunt");
    }
    lines.section("impedance correction", this::skipCorrectionTable);
    each(
        "multi-terminal DC",
        first -> count(first, 1, "NCONV") + count(first, 2, "NDCBS") + count(first, 3, "NDCLN"),
        record ->
            leaveOut(
                record.get(0).whole(4, "MDC", 0) != 0, record.get(0), "multi-terminal DC line"));
  }

  /** A switched shunt, like a FACTS device with one bus, exchanges only reactive power. */
  private void namesAndDevices() {
    skip("multi-section line");
    skip("zone");
    skip("inter-area transfer");
    each("owner", owner -> network.nameOwner(owner.whole(0, "I"), owner.text(1)));
    each("FACTS device", device -> leaveOut(isLiveInSeries(device), device, "series FACTS device"));
    if (version >= 31) {
      skip("switched shunt");
    }
  }

  private static boolean isLiveInSeries(CaseRecord device) {
    return device.whole(2, "J", 0) != 0 && device.whole(3, "MODE", 1) != 0;
  }

  /** Programs other than PSS/E often stop before these. */
  private void optionalSections() {
    if (version >= 32 && lines.peek().isPresent()) {
      each(
          "GNE device",
          RawReader::linesOfGneDevice,
          record ->
              leaveOut(record.get(1).whole(0, "STATUS", 1) != 0, record.get(0), "GNE device"));
    }
    if (version >= 33 && lines.peek().isPresent()) {
      each(
          "induction machine",
          machine -> leaveOut(machine.inService(2, "STAT"), machine, "induction machine"));
    }
    while (lines.peek().filter(next -> next.text(0).matches("[0Qq]")).isPresent()) {
      skip("last");
    }
    lines.peek().ifPresent(next -> reportTheRest(next.place()));
  }

  private void reportTheRest(Place place) {
    if (version >= 34) {
      problems.warning(
          place,
          "substation data is not read, so each bus is whole whichever of its breakers are open",
          "If open breakers split a bus or cut off equipment, ask for the case in bus-branch"
              + " form.");
    } else {
      problems.warning(
          place,
          "this follows the last section of a version " + version + " case, and is not read",
          "Check the version on the first line, and that no section has an extra line of 0.");
    }
  }

  /** From version 34 a table has six points to a line, and ends with a point of three zeros. */
  private void skipCorrectionTable(CaseRecord first) {
    CaseRecord line = first;
    while (version >= 34
        && line.size() >= 18
        && !endsWithZeros(line)
        && lines.peek().filter(next -> next.size() > 1).isPresent()) {
      line = lines.next("impedance correction");
    }
  }

  private static boolean endsWithZeros(CaseRecord line) {
    return IntStream.range(line.size() - 3, line.size())
        .allMatch(index -> line.number(index, "a point", 0) == 0);
  }

  /** A line of status, then its reals, integers and texts, each ten to a line. */
  private static int linesOfGneDevice(CaseRecord first) {
    int counts = 3 + count(first, 2, "NTERM");
    return 1
        + (count(first, counts, "NREAL") + 9) / 10
        + (count(first, counts + 1, "NINTG") + 9) / 10
        + (count(first, counts + 2, "NCHAR") + 9) / 10;
  }

  private static int count(CaseRecord fields, int index, String name) {
    return fields.code(index, name, 0, 9999, 0);
  }

  private void leaveOut(boolean inService, CaseRecord record, String what) {
    if (inService) {
      problems.warning(
          record.place(),
          "this " + what + " is in service, but is left out of the flows",
          USE_LOADS);
    }
  }

  private void skip(String section) {
    lines.section(section, record -> {});
  }

  private void each(String section, Consumer<CaseRecord> reader) {
    lines.section(section, record -> problems.run(() -> reader.accept(record)));
  }

  private void each(
      String section, ToIntFunction<CaseRecord> linesAfter, Consumer<List<CaseRecord>> reader) {
    lines.section(
        section,
        first -> {
          List<CaseRecord> record = new ArrayList<>(List.of(first));
          for (int left = linesAfter.applyAsInt(first); left > 0; left--) {
            record.add(lines.next(section));
          }
          problems.run(() -> reader.accept(record));
        });
  }
}
