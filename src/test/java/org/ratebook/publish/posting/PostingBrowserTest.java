package org.ratebook.publish.posting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.testing.BuiltExamples.built;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratebook.testing.Chromium;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

/** Postings as Chromium shows and prints them. */
class PostingBrowserTest {
  private static final int PHONE = 360;
  private static final int DESKTOP = 1280;
  private static final int ZONES = 24;
  private static final String MARKUP = "</title><script>alert(1)</script><img src=x> **&amp;**";
  private static final List<String> POSTINGS =
      List.of("annual-update", "annual-update/true_up", "distribution-rate", "small");

  @TempDir private static Path temp;
  private static Chromium browser;
  private static Path awkward;
  private static final Map<Chromium.View, Chromium.Seen> SEEN = new HashMap<>();

  @BeforeAll
  static void buildAndOpen() throws Exception {
    browser = new Chromium(temp);
    awkward = awkwardFiling().build();
    List<Chromium.View> views =
        POSTINGS.stream()
            .flatMap(name -> Stream.of(view(name, PHONE), view(name, DESKTOP)))
            .toList();
    List<Chromium.Seen> seen = browser.open(views);
    views.forEach(view -> SEEN.put(view, seen.get(SEEN.size())));
  }

  /** Markup wherever a user can type, and a matrix far wider than a page. */
  private static SmallFiling awkwardFiling() throws IOException {
    StringBuilder flows = new StringBuilder("origin,zone,flow\n");
    for (int from = 1; from <= 3; from++) {
      for (int to = 1; to <= ZONES; to++) {
        flows.append("From " + from + ",Zone " + to + "," + flow(from, to).replace(",", "") + "\n");
      }
    }
    return SmallFiling.in(temp)
        .edit("filing.yaml", "title: Wires Rate", "example: true\ntitle: '" + MARKUP + "'")
        .edit("filing.yaml", "title: Notice", "title: '" + MARKUP + "'")
        .edit("data/demand.csv", "North", MARKUP)
        .edit(
            "filing.yaml",
            "documents:",
            """
              flows: {model: flows, data: flows.csv}
            posting:
              docket: '%1$s'
              worksheets: [wires, flows]
              supersedes: {title: '%1$s', posted: 2025-12-01, changes: '%1$s'}
              deadlines: [{description: '%1$s | more', date: dates.effective}]
              meeting:
                title: '%1$s'
                date: 2026-02-01
                place: '%1$s'
                website: 'https://example.com/"onclick="x'
            documents:\
            """
                .formatted(MARKUP))
        .with(
            "model/flows.yaml",
            """
            title: Flows
            keys_down: origin
            lines:
              - {id: flow, label: Flow, format: number, by: [origin, zone], input: Study}
            """)
        .with("data/flows.csv", flows.toString());
  }

  private static String flow(int from, int to) {
    return from + ",000," + (100 + to);
  }

  static List<String> postings() {
    return POSTINGS;
  }

  private static Path page(String posting) {
    return (posting.equals("small") ? awkward : built(posting)).resolve("posting/index.html");
  }

  private static Chromium.View view(String posting, int width) {
    return new Chromium.View(page(posting).toUri(), width);
  }

  private static Chromium.Seen seen(String posting, int width) {
    return SEEN.get(view(posting, width));
  }

  @ParameterizedTest
  @MethodSource("postings")
  void itFitsAPhoneAndADesktopInLegibleType(String posting) {
    for (int width : List.of(PHONE, DESKTOP)) {
      assertThat(seen(posting, width).overflow()).as("overflow at %d", width).isZero();
      assertThat(seen(posting, width).smallestType()).as("type at %d", width).isGreaterThan(10);
    }
  }

  @ParameterizedTest
  @MethodSource("postings")
  void everyLinkResolvesAndEveryFileIsListedWithItsChecksum(String posting) throws Exception {
    Chromium.Seen seen = seen(posting, PHONE);
    Path folder = page(posting).toAbsolutePath().getParent();
    Set<String> linked = new HashSet<>();
    for (URI link : seen.links()) {
      if (link.getFragment() != null) {
        assertThat(seen.ids()).containsOnlyOnce(link.getFragment());
      } else if (!"example.com".equals(link.getHost())) {
        linked.add(folder.relativize(Path.of(link)).toString());
      }
    }
    Map<String, String> files = Outputs.checksums(folder);
    files.remove("index.html");

    assertThat(seen.links()).anyMatch(link -> link.getFragment() != null);
    assertThat(linked).isEqualTo(files.keySet()).contains("workpapers.xlsx", "calendar.ics");
    files.forEach((name, sum) -> assertThat(seen.text()).contains(name + ", SHA-256 " + sum));
  }

  @ParameterizedTest
  @MethodSource("postings")
  void itRunsNothingAndLoadsNothing(String posting) throws IOException {
    Chromium.Seen seen = seen(posting, DESKTOP);

    assertThat(seen.tags()).contains("table").doesNotContain("script", "link", "img", "iframe");
    assertThat(seen.attributes()).noneMatch(name -> name.equals("src") || name.startsWith("on"));
    assertThat(page(posting)).content().doesNotContain("url(", "@import");
  }

  @Test
  void theExamplesShowTheirRatesDatesAndNotices() {
    assertThat(seen("distribution-rate", PHONE).text())
        .contains("$3.965", "$702,124", "March 1, 2019", "Docket No. ER19-");
    assertThat(seen("annual-update", PHONE).text())
        .contains(
            "supersedes the annual update posted on October 2, 2023",
            "Last day to make a preliminary challenge December 5, 2023");
    assertThat(seen("annual-update/true_up", PHONE).text())
        .contains("invites all interested parties", "Date: July 11, 2023")
        .doesNotContain("supersedes");
  }

  @Test
  void markupThatAUserTypedIsShownAsTyped() {
    Chromium.Seen seen = seen("small", DESKTOP);

    assertThat(seen.title()).isEqualTo("Example Electric: " + MARKUP);
    assertThat(seen.text())
        .contains(
            "Docket No. " + MARKUP,
            "supersedes the " + MARKUP,
            "Place: " + MARKUP,
            MARKUP + " | more April 1, 2026",
            MARKUP + " (PDF, ",
            MARKUP + " South");
  }

  @Test
  void aWideMatrixPrintsWholeAndEverySheetOfAnExampleSaysSo() throws Exception {
    List<String> sheets = Outputs.pagesOf(browser.print(page("small")));

    assertThat(sheets)
        .hasSizeGreaterThan(1)
        .allMatch(sheet -> sheet.contains("Example, not a filed document"));
    for (int to = 1; to <= ZONES; to++) {
      assertThat(String.join("", sheets)).contains(flow(1, to), flow(2, to), flow(3, to));
    }
  }
}
