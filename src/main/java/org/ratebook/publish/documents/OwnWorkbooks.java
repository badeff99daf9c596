package org.ratebook.publish.documents;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.ratebook.calc.PopulatedWorkbook;
import org.ratebook.calc.Worksheet;
import org.ratebook.filing.Filing;
import org.ratebook.problem.Problems;
import org.ratebook.publish.output.PlannedFile;
import org.ratebook.render.zip.RepeatableZip;

/** The company's own workbooks, as they are delivered. */
public final class OwnWorkbooks {
  private static final Pattern XML_PART = Pattern.compile(".*\\.(xml|rels|vml)");

  private OwnWorkbooks() {}

  /** The worksheets that a workbook calculates, by the name of the file that each delivers. */
  public static Map<String, Worksheet> in(Filing filing) {
    Map<String, Worksheet> found = new LinkedHashMap<>();
    for (Worksheet sheet : filing.calculation().worksheets()) {
      sheet
          .workbook()
          .filter(PopulatedWorkbook::delivered)
          .ifPresent(its -> found.put(sheet.name() + "-workbook" + extension(its), sheet));
    }
    return found;
  }

  private static String extension(PopulatedWorkbook workbook) {
    return workbook.file().substring(workbook.file().lastIndexOf('.')).toLowerCase(Locale.ROOT);
  }

  /**
   * Nothing can tell what a workbook's unnamed cells, comments and hidden sheets give away, so only
   * the full version of a filing has it.
   */
  static List<PlannedFile> files(Filing filing, boolean restricted, Problems problems) {
    List<PlannedFile> files = new ArrayList<>();
    in(filing)
        .forEach(
            (name, sheet) -> {
              byte[] bytes = bytes(sheet.workbook().orElseThrow());
              files.add(PlannedFile.of(name, () -> bytes));
              if (restricted) {
                problems.note(
                    name
                        + " is left out of the public version, since it could hold what the filing"
                        + " withholds. It has no label: treat it as restricted.");
              }
            });
    return files;
  }

  /** Packs an XLSX again without the time of day or the machine's line ends. An XLS has neither. */
  public static byte[] bytes(PopulatedWorkbook populated) {
    byte[] workbook = populated.bytes().get();
    Map<String, byte[]> parts = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
      for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
        byte[] bytes = zip.readAllBytes();
        parts.put(
            part.getName(),
            XML_PART.matcher(part.getName()).matches()
                ? new String(bytes, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1)
                : bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return parts.isEmpty() ? workbook : RepeatableZip.ofFiles(parts);
  }
}
