package org.ratebook.publish.redline;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ratebook.document.Block;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.text.PlainText;
import org.ratebook.io.word.WordReader;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.template.markdown.Markdown;

/** Reads one side of a comparison: a file of Word, Markdown or plain text. */
final class ComparedFileReader {
  private ComparedFileReader() {}

  static List<Block> read(Path path, Problems problems) {
    SourceFile file = SourceFile.read(path);
    List<Block> blocks =
        isWord(path) ? WordReader.read(file, WordReader.Use.COMPARISON, problems) : readText(file);
    if (blocks.isEmpty()) {
      problems.warning(
          file.place(),
          "this file is empty, so all of the other one is marked",
          "Unless the text is new or cancelled, check that the file was saved.");
    }
    return blocks;
  }

  static boolean isWord(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".docx");
  }

  private static List<Block> readText(SourceFile file) {
    refuseOtherFormats(file);
    String text = file.text();
    return file.hasExtension("md") || file.hasExtension("markdown")
        ? Markdown.asTyped(text)
        : PlainText.read(text);
  }

  private static void refuseOtherFormats(SourceFile file) {
    byte[] bytes = file.bytes();
    String start = new String(bytes, 0, Math.min(bytes.length, 8), StandardCharsets.ISO_8859_1);
    if (start.startsWith("%PDF-")) {
      throw new ProblemException(
          file.place(),
          "this is a PDF, and only Word, Markdown and plain text can be compared",
          "Save the document that it was made from as .docx or plain text, and compare that.");
    }
    if (Stream.of("PK\3\4", "\320\317\21\340", "{\\rtf").anyMatch(start::startsWith)) {
      throw new ProblemException(
          file.place(),
          "this is an Office file, but not a Word document named .docx",
          "In Word, choose File, Save As, and the type Word Document (.docx).");
    }
  }
}
