package org.ratebook.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** The manual's page of keys says what the settings records say. */
class KeysPageTest {
  @Test
  void thePageIsUpToDate() throws IOException {
    ManualPage page = ManualPage.named("reference/keys");
    String current = KeysPage.text();
    if (System.getenv("RATEBOOK_WRITE_KEYS") != null) {
      Files.writeString(page.path(), current);
    }

    assertThat(page.text())
        .as("%s is out of date. Run: RATEBOOK_WRITE_KEYS=yes mvn test -Dtest=KeysPageTest", page)
        .isEqualTo(current);
  }
}
