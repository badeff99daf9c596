package org.ratebook.tariff;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ratebook.problem.Problem;
import org.ratebook.problem.Problems;
import org.ratebook.testing.MemorySources;

class TariffFolderTest {
  private final MemorySources sources = new MemorySources();
  private final Problems problems = new Problems();

  private void write(String path, String frontMatter) {
    sources.with("tariff/" + path + ".md", "---\n" + frontMatter + "\n---\nText.");
  }

  private TariffFolder read() {
    return TariffFolder.read("sections", sources, problems);
  }

  @Test
  void recordsArePairedByNameAndOrderedByNumber() {
    write("current/schedule-2", "title: Two\nversion: 0.9.0\neffective: 2018-01-01");
    write("proposed/schedule-2", "title: Two\nversion: 0.10.0");
    write("proposed/schedule-10", "title: Ten\nversion: 0.0.0");
    TariffFolder folder = read();
    folder.proposals().forEach(proposal -> proposal.requireRise(problems));

    assertThat(problems.all()).isEmpty();
    assertThat(folder.proposals())
        .extracting(proposal -> proposal.name() + " " + proposal.kind())
        .containsExactly("schedule-2 REVISED", "schedule-10 NEW");
  }

  @Test
  void everyMistakeInTheFrontMatterIsReportedOnItsLine() {
    write("proposed/rates", "title: Rates\nversion: 2\nissued: soon\nshete: 4");

    assertThat(read().unreadable()).containsExactly("rates");
    assertThat(problems.all())
        .extracting(Problem::place)
        .extracting(place -> place.line())
        .containsExactly(3, 4, 5);
  }
}
