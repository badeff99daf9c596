package org.ratebook.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.ratebook.io.folder.SourceFile;

/** Reads what a build wrote. */
public final class Outputs {
  private Outputs() {}

  /** The SHA-256 of each file, by its name in the folder. */
  public static Map<String, String> checksums(Path folder) throws Exception {
    Map<String, String> checksums = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
        checksums.put(SourceFile.nameOf(folder.relativize(file)), HexFormat.of().formatHex(digest));
      }
    }
    return checksums;
  }

  /** A PDF's words, with single spaces between them. */
  public static String textOf(Path pdf) throws IOException {
    return String.join("", pagesOf(pdf));
  }

  public static List<String> pagesOf(Path pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      PDFTextStripper stripper = new PDFTextStripper();
      stripper.setPageEnd("\f");
      return Stream.of(stripper.getText(document).split("\f"))
          .map(page -> page.replaceAll("[\\s\\u00a0]+", " "))
          .toList();
    }
  }
}
