package org.ratebook.build.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.filing.FilingFolder;
import org.ratebook.publish.calendar.CalendarRequest;
import org.ratebook.testing.Reported;
import org.ratebook.testing.SmallFiling;

class NextYearTest {
  @TempDir private Path temp;
  private SmallFiling filing;
  private Path next;

  @BeforeEach
  void start() throws IOException {
    filing = SmallFiling.in(temp);
    next = temp.resolve("next");
  }

  private void add(String yaml) throws IOException {
    filing.edit("filing.yaml", "documents:", yaml + "\ndocuments:");
  }

  private String moveOn() {
    RemainingTasks tasks = filing.startNextYear(next);
    return Stream.concat(tasks.needed().stream(), tasks.toReread().stream())
        .map(task -> task.place() + ": " + task.what() + "\n")
        .collect(Collectors.joining());
  }

  private String errorsOfStarting(Path folder) {
    return Reported.errors(
        problems -> NextYear.start(FilingFolder.at(filing.folder()), folder, problems));
  }

  @Test
  void whatIsNotCarriedIsEmptiedAndListed() throws IOException {
    add("next_year:\n  carry:\n    demand_kw[North]: demand_kw[South]");

    assertThat(moveOn())
        .contains("data/cost.csv:2: Cost\n", "data/demand.csv:3: South: Demand\n", "text/notice.md")
        .doesNotContain("North");
    assertThat(next.resolve("data/cost.csv")).hasContent("name,value\ncost,\n");
    assertThat(next.resolve("data/demand.csv"))
        .hasContent("customer,demand_kw\nNorth,300\nSouth,\n");
    assertThat(next.resolve("text/notice.md"))
        .hasSameBinaryContentAs(filing.folder().resolve("text/notice.md"));
    assertThat(new SmallFiling(next).problems()).contains("cost.csv:2:2", "demand.csv:3:2");
  }

  @Test
  void datesMoveOnAndCommentsStay() throws IOException {
    filing.edit(
        "filing.yaml",
        "  filed: 2026-01-01\n",
        "  filed: 2023-12-01  # by noon\n  order: 2019-03-01\n");
    add(
        """
        next_year: {keep: [dates.order]}
        form1: {company: Example Electric, year: 2022}
        calendar:
          year: 2023
          closures:
          - 2023-11-24
          # Ours differ
          events: {customer_meeting: 2023-10-16, agreed_changes: November 10, x: {description: "A, }", date: 2023-05-01}}
        submissions:
          june: {title: June, dates: {filed: "June 15, 2023"}, worksheets: [wires]}\
        """);

    moveOn();

    // December 1, 2024 is a Sunday, and June 15 a Saturday.
    assertThat(Files.readString(next.resolve("filing.yaml")))
        .contains(
            "  filed: 2024-12-02  # by noon\n  order: 2019-03-01\n  effective: 2027-04-01\n",
            "Electric, year: 2023}",
            "  year: 2024\n  # Ours differ\n  events: { agreed_changes: November 10, }\n",
            "{filed: \"2024-06-17\"}");
    CalendarRequest calendar = new CalendarRequest(Optional.empty(), List.of(), Optional.of(next));
    assertThat(Reported.cleanly(calendar::deadlines).csv()).contains("customer_meeting,2024-10-21");
  }

  @Test
  void figuresInFilingYamlAreEmptiedToo() throws IOException {
    filing.edit(
        "filing.yaml",
        "[cost.csv, demand.csv]",
        "demand.csv\n"
            + "    feeds:\n"
            + "      cost: 1200\n"
            + "    stated:\n"
            + "      rate: {value: $3.10, reason: Agreed}");
    filing.edit(
        "filing.yaml", "dates:", "calendar:\n  year: 2026\n  closures: [2026-11-27]\ndates:");

    assertThat(moveOn()).contains("filing.yaml:19: wires.cost", "filing.yaml:21: wires.rate");
    assertThat(Files.readAllLines(next.resolve("filing.yaml")).subList(18, 21))
        .containsExactly("      cost: ", "    stated:", "      rate: {value: , reason: Agreed}");
    assertThat(new SmallFiling(next).problems()).contains("filing.yaml:19:", "filing.yaml:21:");
  }

  @Test
  void thisYearBecomesWhatNextYearIsComparedWith() throws IOException {
    add(
        """
        next_year: {keep_files: [demand.csv]}
        review:
          moves:
            over: 10%
            explained:
              wires.cost: >
                A storm.
            compare: {wires: last year}\
        """);
    moveOn();

    assertThat(new SmallFiling(next).with("data/cost.csv", "name,value\ncost,1500\n").problems())
        .contains("wires.cost is up 25.0% from last year, from $1,200 to $1,500");
  }

  @Test
  void nothingIsOverwritten() throws IOException {
    assertThat(errorsOfStarting(filing.folder())).contains("left alone");
    assertThat(filing.folder().resolve("data/cost.csv")).hasContent("name,value\ncost,1200\n");
  }

  @Test
  void aMisspelledNameStopsItBeforeAnythingIsWritten() throws IOException {
    add("next_year: {keep: [cots], keep_files: [demands.csv]}");

    assertThat(errorsOfStarting(next))
        .contains("\"cots\" names no figure", "Did you mean \"demand.csv\"?");
    assertThat(next).doesNotExist();
  }

  @Test
  void aRightIdUnderAWrongWorksheetIsNotOfferedAsItsOwnCorrection() throws IOException {
    add("next_year: {keep: [poles.cost]}");

    assertThat(errorsOfStarting(next))
        .contains("\"poles.cost\" names no figure", "lists the worksheets, ids and keys")
        .doesNotContain("Did you mean");
  }
}
