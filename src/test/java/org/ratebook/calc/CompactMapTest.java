package org.ratebook.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CompactMapTest {
  @Test
  void itAnswersAsALinkedHashMapDoesAtEverySize() {
    Random random = new Random(1);
    Map<String, Integer> expected = new LinkedHashMap<>();
    Map<String, Integer> map = new CompactMap<>();
    for (int i = 0; i < 2000; i++) {
      // "Aa" and "BB" have one hash code.
      String key = (random.nextBoolean() ? "Aa" : "BB") + random.nextInt(500);
      assertThat(map.containsKey(key)).isEqualTo(expected.containsKey(key));
      assertThat(map.get(key)).isEqualTo(expected.get(key));
      assertThat(map.put(key, i)).isEqualTo(expected.put(key, i));
    }
    assertThat(List.copyOf(new CompactMap<>(map).entrySet()))
        .isEqualTo(List.copyOf(expected.entrySet()));
    assertThat(List.copyOf(map.values())).isEqualTo(List.copyOf(expected.values()));
  }
}
