package org.ratebook.render.pdf.file;

import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** An existing PDF whose pages can be bound into another with nothing lost. */
public final class Attachment {
  /** Readers look this far from each end for the header and the last line. */
  private static final int SEARCHED_BYTES = 1024;

  private static final Pattern ENCRYPTED = Pattern.compile("/Encrypt\\s*(\\d+\\s+\\d+\\s+R|<<)");
  private static final String PRINT_IT = "Open it, print it to a new PDF, and attach that.";

  private final byte[] bytes;
  private final int pages;
  private final boolean archival;
  private final List<String> legend;

  private Attachment(byte[] bytes, int pages, boolean archival, List<String> legend) {
    this.bytes = bytes.clone();
    this.pages = pages;
    this.archival = archival;
    this.legend = List.copyOf(legend);
  }

  /** Throws a problem at the file's place unless all that its pages show can be bound. */
  public static Attachment of(byte[] bytes, Place place) {
    requireWholeAndOpen(new String(bytes, StandardCharsets.ISO_8859_1), place);
    ProblemException damaged = new ProblemException(place, "this PDF is damaged", PRINT_IT);
    try (PdfReader reader = new PdfReader(bytes.clone())) {
      // A rebuilt file may have lost anything.
      if (reader.isRebuilt() || reader.getNumberOfPages() == 0) {
        throw damaged;
      }
      for (int page = 1; page <= reader.getNumberOfPages(); page++) {
        reader.getPageContent(page);
        requireNoAnnotations(reader.getPageN(page), page, place);
      }
      requireNoHiddenLayers(reader.getCatalog(), place);
      return new Attachment(
          bytes, reader.getNumberOfPages(), PdfaConformance.carriesOver(reader), List.of());
    } catch (IOException | RuntimeException e) {
      throw e instanceof ProblemException problem ? problem : damaged;
    }
  }

  private static void requireWholeAndOpen(String file, Place place) {
    if (file.lastIndexOf("%PDF-", SEARCHED_BYTES) < 0) {
      throw new ProblemException(
          place, "this is not a PDF", "Save it as a PDF from the program that made it.");
    }
    if (file.indexOf("%%EOF", file.length() - SEARCHED_BYTES) < 0) {
      throw new ProblemException(
          place, "this PDF is cut short", "Copy or download the whole file again.");
    }
    if (ENCRYPTED.matcher(file).find()) {
      throw new ProblemException(
          place, "this PDF is encrypted", "Attach a copy that has no password or restrictions.");
    }
  }

  /** Annotations lie over a page, and would be left behind. */
  private static void requireNoAnnotations(PdfDictionary page, int number, Place place) {
    PdfArray annotations = page.getAsArray(PdfName.ANNOTS);
    for (int i = 0; annotations != null && i < annotations.size(); i++) {
      PdfDictionary annotation = annotations.getAsDict(i);
      if (annotation != null && !PdfName.LINK.equals(annotation.getAsName(PdfName.SUBTYPE))) {
        throw new ProblemException(
            place,
            "page " + number + " has a comment, form field or signature that binding would lose",
            PRINT_IT);
      }
    }
  }

  private static void requireNoHiddenLayers(PdfDictionary catalog, Place place) {
    if (Optional.ofNullable(catalog.getAsDict(PdfName.OCPROPERTIES))
        .map(layers -> layers.getAsDict(PdfName.D))
        .map(usual -> usual.getAsArray(PdfName.OFF))
        .filter(hidden -> !hidden.isEmpty())
        .isPresent()) {
      throw new ProblemException(
          place, "this PDF has a hidden layer, which binding would show", PRINT_IT);
    }
  }

  /** With some lines in bold at the top of each page, which is reduced to make room for them. */
  public Attachment under(List<String> lines) {
    return new Attachment(bytes, pages, archival, lines);
  }

  byte[] bytes() {
    return bytes.clone();
  }

  List<String> legend() {
    return legend;
  }

  int pages() {
    return pages;
  }

  /** Whether a PDF/A-1b file still is one with these pages in it, on the attachment's own word. */
  boolean archival() {
    return archival;
  }

  /** The words of each page, as far as they can be read. A scanned page has none. */
  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    try (PdfReader reader = new PdfReader(bytes.clone())) {
      for (int page = 1; page <= reader.getNumberOfPages(); page++) {
        texts.add(textOf(reader, page));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return texts;
  }

  private static String textOf(PdfReader reader, int page) {
    try {
      return new PdfTextExtractor(reader).getTextFromPage(page);
    } catch (IOException | RuntimeException unreadable) {
      // A page may print well though its fonts do not say what their letters are.
      return "";
    }
  }
}
