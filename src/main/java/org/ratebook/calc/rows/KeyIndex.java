package org.ratebook.calc.rows;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.ratebook.calc.model.Row;

/**
 * Numbers the different contents of some columns, from 0 in order of appearance. The text is kept
 * end to end in one array: a million accounts take some 25 MB.
 */
final class KeyIndex {
  /** Ends each cell. No text holds it. */
  private static final byte END = 0;

  private static final long MIXER = 0x9E3779B97F4A7C15L;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final int[] columns;
  private byte[] text = new byte[256];
  private int[] starts = new int[16];
  private int[] hashes = new int[16];
  private int[] slots = new int[32];
  private int size;
  private int latest = -1;

  KeyIndex(int[] columns) {
    this.columns = columns.clone();
  }

  int size() {
    return size;
  }

  /** The number of the row in hand. */
  int latest() {
    return latest;
  }

  /**
   * Takes the next row in hand. It is often like the last or, when each month lists the accounts in
   * the same order, like the one numbered next; either saves a look at memory that is far away.
   */
  void advance(Row row) {
    if (latest >= 0 && matches(latest, row)) {
      return;
    }
    if (latest + 1 < size && matches(latest + 1, row)) {
      latest++;
      return;
    }
    int hash = hash(row);
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      latest = slots[slot] - 1;
      if (hashes[latest] == hash && matches(latest, row)) {
        return;
      }
    }
    latest = size;
    append(row, hash);
    slots[slot] = size;
    if (size * 2 > slots.length) {
      rehash();
    }
  }

  /** The text of the first column. */
  String text(int number) {
    int end = starts[number];
    while (text[end] != END) {
      end++;
    }
    return Row.decode(text, starts[number], end);
  }

  private int hash(Row row) {
    byte[] bytes = row.bytes();
    long hash = 0;
    for (int column : columns) {
      int at = row.start(column);
      int end = row.end(column);
      for (; at + Long.BYTES <= end; at += Long.BYTES) {
        hash = (hash ^ (hash >>> 29) ^ word(bytes, at)) * MIXER;
      }
      for (; at < end; at++) {
        hash = hash * 131 + bytes[at];
      }
    }
    return (int) (((hash ^ (hash >>> 29)) * MIXER) >>> 32);
  }

  private static long word(byte[] bytes, int at) {
    return (long) WORDS.get(bytes, at);
  }

  private boolean matches(int number, Row row) {
    byte[] bytes = row.bytes();
    byte[] known = text;
    int next = starts[number];
    for (int column : columns) {
      int at = row.start(column);
      int end = row.end(column);
      int after = next + end - at;
      if (after >= known.length || known[after] != END) {
        return false;
      }
      for (; at + Long.BYTES <= end; at += Long.BYTES, next += Long.BYTES) {
        if (word(known, next) != word(bytes, at)) {
          return false;
        }
      }
      for (; at < end; at++) {
        if (known[next++] != bytes[at]) {
          return false;
        }
      }
      next++;
    }
    return true;
  }

  private void append(Row row, int hash) {
    if (size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, size + size / 2);
      hashes = Arrays.copyOf(hashes, starts.length);
    }
    int next = starts[size];
    for (int column : columns) {
      int length = row.end(column) - row.start(column);
      if (next + length >= text.length) {
        text = Arrays.copyOf(text, next + next / 2 + length + 1);
      }
      System.arraycopy(row.bytes(), row.start(column), text, next, length);
      next += length + 1;
    }
    hashes[size] = hash;
    starts[++size] = next;
  }

  private void rehash() {
    slots = new int[slots.length * 2];
    int mask = slots.length - 1;
    for (int number = 0; number < size; number++) {
      int slot = hashes[number] & mask;
      while (slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = number + 1;
    }
  }
}
