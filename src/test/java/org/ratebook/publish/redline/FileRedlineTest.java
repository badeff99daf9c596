package org.ratebook.publish.redline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.problem.Problems;
import org.ratebook.render.docx.WordFile;
import org.ratebook.render.html.HtmlText;
import org.ratebook.testing.Environment;
import org.ratebook.testing.Reported;

class FileRedlineTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private List<String> files() throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.map(path -> path.getFileName().toString()).toList();
    }
  }

  @Test
  void changesAreCountedAndNothingIsAddedToTheText() throws IOException {
    Path page = folder.resolve("marked.html");
    String text = "# Fees\n\n\"${x}\" is $21,480.\n\nSee [it](http://a.gov).";
    Path old = file("old.md", text);
    Path revised = file("new.md", text.replace("21,480", "22,050").replace("a.gov", "b.gov"));
    assertThat(changes(old, revised, page)).isEqualTo(2);
    assertThat(Files.readString(page))
        .contains("<del>$21,480</del><ins>$22,050</ins>", "Changes from old.md to new.md");
    assertThat(HtmlText.rejected(Files.readString(page)))
        .isEqualTo("Fees \"${x}\" is $21,480. See [it](http://a.gov).");
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16", "x-UTF-16LE-BOM"})
  void windowsEncodingsAndLineEndsAreNoChange(String encoding) throws IOException {
    String text = "§ 1. “Rates” are\nfiled.\n\nSo be it.\n";
    Path saved = folder.resolve("saved.txt");
    Files.writeString(saved, text.replace("\n", "\r\n"), Charset.forName(encoding));
    assertThat(changes(file("old.txt", text), saved, folder.resolve("a.PDF"))).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "18cfr35.7-efiling",
        "18cfr381.505-fees",
        "26usc48-energy-credit",
        "38usc3729-fee-table",
        "42usc15881-hydro"
      })
  void thePageAndTheWordFileOfAPublishedPairHoldExactlyBothFiles(String pair) throws IOException {
    Path old = Environment.shared("reference/public/redline/" + pair + "/old.md");
    Path revised = old.resolveSibling("new.md");
    Path page = folder.resolve("marked.html");
    changes(old, revised, page);
    assertThat(words(HtmlText.accepted(Files.readString(page))))
        .isEqualTo(words(Files.readString(revised)));
    assertThat(words(HtmlText.rejected(Files.readString(page))))
        .isEqualTo(words(Files.readString(old)));

    Path marked = folder.resolve("marked.docx");
    changes(old, revised, marked);
    WordFile word = new WordFile(Files.readAllBytes(marked));
    word.assertValid();
    assertThat(words(word.accepted())).isEqualTo(words(Files.readString(revised)));
    assertThat(words(word.rejected())).isEqualTo(words(Files.readString(old)));
  }

  /** Without Markdown's signs, and the bullets that Word prints for them. */
  private static String words(String text) {
    return text.replaceAll("[*•#|\\\\]|---", "").replaceAll("\\s+", " ").strip();
  }

  @Test
  void wordAndPdfFilesAreRefusedInOneRun() throws IOException {
    assertThat(errors(file("a.doc", "PK\3\4"), file("b.txt", "%PDF-1.4"), folder.resolve("c.html")))
        .contains("a.doc: this is an Office file", "b.txt: this is a PDF", "Save As");
    assertThat(files()).containsExactlyInAnyOrder("a.doc", "b.txt");
  }

  @Test
  void anEmptyFileIsComparedWithAWarning() throws IOException {
    Problems problems = new Problems();

    assertThat(write(file("a.md", ""), file("b.md", "New"), folder.resolve("c.html"), problems))
        .isOne();
    assertThat(problems.hasErrors()).isFalse();
    assertThat(Reported.printed(problems)).contains("a.md: warning: this file is empty");
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Path old = file("old.html", "One");
    assertThat(errors(old, file("new.txt", "Two"), folder.resolve("./old.html")))
        .contains("this is one of the files being read");
    assertThat(old).hasContent("One");
  }

  @Test
  void aFailureLeavesTheLastOutputAsItWas() throws IOException {
    Path output = file("marked.pdf", "earlier");
    assertThat(errors(file("a.txt", "电"), file("b.txt", "电"), output))
        .contains("cannot print the character U+7535");
    assertThat(output).hasContent("earlier");
    assertThat(files()).hasSize(3);
  }

  @Test
  void aPlaceThatCannotBeWrittenIsReported() throws IOException {
    Path text = file("a.txt", "One");
    assertThat(errors(text, text, text.resolve("marked.html")))
        .contains("marked.html: this could not be written");
  }

  private static int changes(Path old, Path revised, Path output) {
    return Reported.cleanly(problems -> write(old, revised, output, problems));
  }

  private static String errors(Path old, Path revised, Path output) {
    return Reported.errors(problems -> write(old, revised, output, problems));
  }

  private static int write(Path old, Path revised, Path output, Problems problems) {
    return FileRedline.write(
        old, revised, output, FileRedline.Format.of(output).orElseThrow(), problems);
  }
}
