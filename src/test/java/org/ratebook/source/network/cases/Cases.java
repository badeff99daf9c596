package org.ratebook.source.network.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Problems;
import org.ratebook.source.network.flow.Network;

/** Small cases for the readers' tests. */
final class Cases {
  private Cases() {}

  static String text(String name) {
    try (InputStream in = Cases.class.getResourceAsStream(name)) {
      return new SourceFile(name, in.readAllBytes()).text();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Network read(String name, String text) {
    return NetworkReader.read(SourceFile.of(name, text), new Problems());
  }

  static String edited(String name, String old, String replacement) {
    assertThat(text(name)).containsOnlyOnce(old);
    return text(name).replace(old, replacement);
  }

  static List<String> warnings(String name, String text) {
    Problems problems = new Problems();
    NetworkReader.read(SourceFile.of(name, text), problems);
    return problems.all().stream().map(each -> each.place() + ": " + each.message()).toList();
  }
}
