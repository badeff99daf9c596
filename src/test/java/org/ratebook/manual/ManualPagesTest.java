package org.ratebook.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.manual.ManualPage.found;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the manual points to exists, and its index lists every page. */
class ManualPagesTest {
  @ParameterizedTest
  @MethodSource("org.ratebook.manual.ManualPage#all")
  void everyLinkLeadsToAFileAndAHeading(ManualPage page) {
    for (String link : found("\\]\\((?!https?:)([^)]+)\\)", page.prose())) {
      String[] parts = link.split("#");
      Path target = parts[0].isEmpty() ? page.path() : page.path().resolveSibling(parts[0]);
      assertThat(target).as(link).exists();
      if (parts.length > 1) {
        assertThat(anchors(new ManualPage(target))).as(link).contains(parts[1]);
      }
    }
  }

  @Test
  void theIndexListsEveryPage() throws IOException {
    String index = ManualPage.named("README").text();

    assertThat(ManualPage.manual())
        .filteredOn(page -> !page.path().endsWith("README.md"))
        .allSatisfy(page -> assertThat(index).contains(page.toString().replace("docs/", "](")));
  }

  @Test
  void theChecksThatAreClaimedNameTestsThatExist() throws IOException {
    try (Stream<Path> tests = Files.walk(Path.of("src/test/java"))) {
      assertThat(found("`(\\w+(?:Test|IT))`", ManualPage.named("methods/checked").text()))
          .isNotEmpty()
          .isSubsetOf(
              tests.map(file -> file.getFileName().toString().replace(".java", "")).toList());
    }
  }

  private static List<String> anchors(ManualPage page) {
    return found("(?m)^#+ (.*)", page.prose()).stream().map(ManualPage::anchor).toList();
  }
}
