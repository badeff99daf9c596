package org.ratebook.io.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.ratebook.io.folder.LargeFile;
import org.ratebook.io.folder.SourceFile;

/** Converts a file that was saved as UTF-16 to UTF-8 as it is read. */
final class Utf16Stream extends InputStream {
  private final Reader text;
  private final char[] chunk = new char[1 << 14];
  private ByteBuffer ready = ByteBuffer.allocate(0);

  private Utf16Stream(InputStream in, Charset order) {
    this.text = new InputStreamReader(in, order);
  }

  /** A file's bytes, converted if they are UTF-16. */
  static InputStream open(LargeFile file) throws IOException {
    InputStream in = new BufferedInputStream(file.open());
    in.mark(4);
    Optional<Charset> order = SourceFile.utf16(in.readNBytes(4));
    in.reset();
    return order.isPresent() ? new Utf16Stream(in, order.get()) : in;
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? Byte.toUnsignedInt(ready.get()) : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length > 0 && !hasMore()) {
      return -1;
    }
    int count = Math.min(length, ready.remaining());
    ready.get(into, offset, count);
    return count;
  }

  private boolean hasMore() throws IOException {
    if (!ready.hasRemaining()) {
      int count = Math.max(0, text.read(chunk, 0, chunk.length - 1));
      if (count > 0 && Character.isHighSurrogate(chunk[count - 1])) {
        count += Math.max(0, text.read(chunk, count, 1));
      }
      ready = ByteBuffer.wrap(new String(chunk, 0, count).getBytes(StandardCharsets.UTF_8));
    }
    return ready.hasRemaining();
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
