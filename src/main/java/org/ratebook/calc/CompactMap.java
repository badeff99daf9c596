package org.ratebook.calc;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A map in the order of its insertions, from which nothing is removed. It has no object for each
 * entry, and so takes a third of the memory of the JDK's maps. Use it where there is an entry for
 * every figure, of which a large filing has hundreds of thousands.
 */
public final class CompactMap<K, V> extends AbstractMap<K, V> {
  /** Scatters the hash codes of names that differ only in a last digit (Knuth, TAOCP 6.4). */
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  private final List<K> keys;
  private final List<V> values;

  /** A hash table of the keys' positions, counted from 1. Its length is a power of two. */
  private int[] positions;

  public CompactMap() {
    this(Map.of());
  }

  /** A copy with no room to spare. */
  public CompactMap(Map<K, V> entries) {
    keys = new ArrayList<>(entries.size());
    values = new ArrayList<>(entries.size());
    positions = tableFor(entries.size());
    entries.forEach(this::put);
  }

  private static int[] tableFor(int size) {
    return new int[2 * Integer.highestOneBit(size + size / 2 + 1)];
  }

  /** The slot that holds a key's position, or the empty one that would. */
  private int slotOf(Object key) {
    int mask = positions.length - 1;
    int slot = (key.hashCode() * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(mask);
    while (positions[slot] != 0 && !key.equals(keys.get(positions[slot] - 1))) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  @Override
  public @Nullable V get(Object key) {
    int position = positions[slotOf(key)];
    return position == 0 ? null : values.get(position - 1);
  }

  @Override
  public boolean containsKey(Object key) {
    return positions[slotOf(key)] != 0;
  }

  @Override
  public @Nullable V put(K key, V value) {
    int slot = slotOf(key);
    if (positions[slot] != 0) {
      return values.set(positions[slot] - 1, value);
    }
    keys.add(key);
    values.add(value);
    positions[slot] = size();
    if (size() + size() / 2 >= positions.length) {
      positions = tableFor(size());
      for (int i = 0; i < size(); i++) {
        positions[slotOf(keys.get(i))] = i + 1;
      }
    }
    return null;
  }

  @Override
  public int size() {
    return keys.size();
  }

  @Override
  public Collection<V> values() {
    return Collections.unmodifiableList(values);
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<K, V>> iterator() {
        return IntStream.range(0, size())
            .mapToObj(i -> Map.entry(keys.get(i), values.get(i)))
            .iterator();
      }

      @Override
      public int size() {
        return keys.size();
      }
    };
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> visitor) {
    for (int i = 0; i < size(); i++) {
      visitor.accept(keys.get(i), values.get(i));
    }
  }
}
