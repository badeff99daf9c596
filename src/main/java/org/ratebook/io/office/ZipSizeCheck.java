package org.ratebook.io.office;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.ratebook.io.folder.Limits;
import org.ratebook.problem.Place;

/**
 * Measures a zipped Office file without keeping any of it. It goes through the parts as POI will,
 * and counts what comes out, since the sizes that a ZIP file declares need not be true.
 */
final class ZipSizeCheck {
  private final Place place;
  private final byte[] buffer = new byte[1 << 16];
  private long unzipped;
  private long elements;
  private int depth;
  private boolean inStartTag;
  private byte previous;

  ZipSizeCheck(Place place) {
    this.place = place;
  }

  void requireWithinLimits(byte[] zip) throws IOException {
    try (ZipArchiveInputStream in = new ZipArchiveInputStream(new ByteArrayInputStream(zip))) {
      int parts = 0;
      for (ZipArchiveEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
        Limits.OFFICE_PARTS.require(++parts, place);
        measure(in, part.getName().endsWith(".xml") || part.getName().endsWith(".rels"));
      }
    }
  }

  private void measure(InputStream part, boolean xml) throws IOException {
    depth = 0;
    for (int length = part.read(buffer); length >= 0; length = part.read(buffer)) {
      unzipped += length;
      Limits.UNZIPPED_BYTES.require(unzipped, place);
      for (int at = 0; xml && at < length; at++) {
        follow(buffer[at]);
      }
    }
  }

  /** Counts tags by their brackets, which is near enough and ten times as quick as parsing. */
  private void follow(byte next) {
    if (previous == '<' && next == '/') {
      depth--;
    } else if (previous == '<' && next != '?' && next != '!') {
      inStartTag = true;
      Limits.OFFICE_ELEMENTS.require(++elements, place);
      Limits.OFFICE_NESTING.require(++depth, place);
    } else if (inStartTag && next == '>') {
      inStartTag = false;
      depth -= previous == '/' ? 1 : 0;
    }
    previous = next;
  }
}
