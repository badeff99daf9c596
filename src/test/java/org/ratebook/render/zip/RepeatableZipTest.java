package org.ratebook.render.zip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

class RepeatableZipTest {

  @Test
  void partsKeepTheirOrderAndTextAndBearNoTimeOfDay() throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put("z.xml", "Peñasco");
    parts.put("a/b.xml", "");
    List<String> read = new ArrayList<>();

    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(RepeatableZip.of(parts)))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        read.add(
            entry.getName()
                + " "
                + entry.getTimeLocal()
                + " "
                + new String(zip.readAllBytes(), UTF_8));
      }
    }

    assertThat(read).containsExactly("z.xml 2000-01-01T00:00 Peñasco", "a/b.xml 2000-01-01T00:00 ");
  }
}
