package org.ratebook.render.pdf.file;

import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads whether another program's PDF says that it is PDF/A-1 (ISO 19005-1, 6.7.11). */
final class PdfaConformance {
  private static final Pattern PART_ONE = property("part", "1");

  /** Level A asks all that level B does. */
  private static final Pattern LEVEL = property("conformance", "[AB]");

  private static final int CMYK_COMPONENTS = 4;

  private PdfaConformance() {}

  /** Whether the file makes the claim, and its pages would meet it in one of Ratebook's files. */
  static boolean carriesOver(PdfReader file) throws IOException {
    byte[] metadata = file.getMetadata();
    if (metadata == null) {
      return false;
    }
    String xmp = new String(metadata, StandardCharsets.UTF_8);
    return PART_ONE.matcher(xmp).find() && LEVEL.matcher(xmp).find() && !isForCmyk(file);
  }

  /** A file has one output intent, and Ratebook's sRGB forbids device CMYK (6.2.3.3). */
  private static boolean isForCmyk(PdfReader file) {
    PdfArray intents = file.getCatalog().getAsArray(PdfName.OUTPUTINTENTS);
    return intents != null
        && IntStream.range(0, intents.size())
            .mapToObj(intents::getAsDict)
            .filter(Objects::nonNull)
            .map(intent -> intent.getAsStream(PdfName.DESTOUTPUTPROFILE))
            .filter(Objects::nonNull)
            .map(profile -> profile.getAsNumber(PdfName.N))
            .anyMatch(components -> components != null && components.intValue() == CMYK_COMPONENTS);
  }

  /** XMP writes a property as an element or as an attribute. The standard fixes the prefix. */
  private static Pattern property(String name, String value) {
    return Pattern.compile("pdfaid:" + name + "\\s*(>|=\\s*[\"'])\\s*" + value + "\\s*[<\"']");
  }
}
