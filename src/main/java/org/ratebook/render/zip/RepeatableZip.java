package org.ratebook.render.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs files, or the XML parts of an Office file, without the time of day. */
public final class RepeatableZip {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private RepeatableZip() {}

  /** Writes one entry of an archive when its turn comes, and leaves the stream open. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;

    static Content of(String text) {
      return out -> out.write(text.getBytes(UTF_8));
    }
  }

  /** Packs parts under their names, in the map's order. */
  public static byte[] of(Map<String, String> parts) {
    return pack(parts, Content::of);
  }

  /** Packs files as they are, in the map's order. */
  public static byte[] ofFiles(Map<String, byte[]> files) {
    return pack(files, bytes -> out -> out.write(bytes));
  }

  /** Packs entries that need not be held whole, in the map's order. */
  public static byte[] ofContents(Map<String, Content> contents) {
    return pack(contents, Function.identity());
  }

  private static <T> byte[] pack(Map<String, T> files, Function<T, Content> content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, T> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(FIXED_TIME);
        out.putNextEntry(entry);
        content.apply(file.getValue()).writeTo(out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
