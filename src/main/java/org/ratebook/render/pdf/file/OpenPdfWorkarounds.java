package org.ratebook.render.pdf.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Corrects two things that OpenPDF gives no way to set. Neither changes any byte's offset. */
final class OpenPdfWorkarounds {

  private static final String XREF = "\nxref\n";
  private static final int ENTRY_LENGTH = 20;
  private static final int OFFSET_DIGITS = 10;
  private static final int GENERATION_DIGITS = 5;
  private static final int TAG_LENGTH = 6;

  private OpenPdfWorkarounds() {}

  /**
   * The file, corrected.
   *
   * @param fingerprint a number that differs between files whose pages differ
   */
  static byte[] applied(byte[] file, long fingerprint) {
    String text = withOwnSubsetTag(new String(file, ISO_8859_1), fingerprint);
    byte[] bytes = text.getBytes(ISO_8859_1);
    int table = text.lastIndexOf(XREF) + XREF.length();
    westernizeDigits(bytes, text.indexOf('\n', table) + 1, text.indexOf("trailer", table));
    return bytes;
  }

  /** Different subsets of a font need different names, or they clash when files are merged. */
  private static String withOwnSubsetTag(String file, long fingerprint) {
    StringBuilder tag = new StringBuilder();
    for (long rest = fingerprint; tag.length() < TAG_LENGTH; rest /= 26) {
      tag.append((char) ('A' + rest % 26));
    }
    return file.replace("/AAAAAA+Liberation", "/" + tag + "+Liberation");
  }

  /**
   * OpenPDF writes the cross-reference table in the default locale's digits, which in Arabic or
   * Bengali corrupts it. The table always starts with a zero, so that shows which digits were used.
   */
  private static void westernizeDigits(byte[] file, int start, int end) {
    byte zero = file[start];
    for (int entry = start; entry < end; entry += ENTRY_LENGTH) {
      for (int i = 0; i <= OFFSET_DIGITS + GENERATION_DIGITS; i++) {
        if (i != OFFSET_DIGITS) {
          file[entry + i] = (byte) ('0' + file[entry + i] - zero);
        }
      }
    }
  }
}
