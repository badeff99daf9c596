package org.ratebook.io.folder;

import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.WeakHashMap;

/** The SHA-256 of files, as hexadecimal digits. */
public final class Checksums {
  /**
   * By the array's identity, for as long as it lives: a finished file never changes. A watched
   * filing reuses most of its files from one build to the next, and need not sum them again.
   */
  @SuppressWarnings("ArrayAsKeyOfSetOrMap")
  private static final Map<byte[], String> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

  private Checksums() {}

  public static String of(byte[] bytes) {
    String checksum = KNOWN.get(bytes);
    if (checksum == null) {
      checksum = HexFormat.of().formatHex(digest().digest(bytes));
      KNOWN.put(bytes, checksum);
    }
    return checksum;
  }

  public static String of(LargeFile file) {
    try (DigestInputStream in = new DigestInputStream(file.open(), digest())) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (IOException e) {
      throw file.unreadable();
    }
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
