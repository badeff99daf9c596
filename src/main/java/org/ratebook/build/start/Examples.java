package org.ratebook.build.start;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ratebook.build.output.NewFolder;
import org.ratebook.io.folder.BundledFiles;

/** The example filings, from which a new filing starts. */
public final class Examples {
  private Examples() {}

  /** The examples' names, in order. */
  public static List<String> kinds() {
    return BundledFiles.EXAMPLES.names().stream()
        .map(name -> name.substring(0, name.indexOf('/')))
        .distinct()
        .toList();
  }

  /** Copies one of the {@link #kinds} into a folder that is new or empty. */
  public static void copy(String kind, Path folder) {
    Map<String, byte[]> files = new TreeMap<>();
    for (String name : BundledFiles.EXAMPLES.names()) {
      if (name.startsWith(kind + "/")) {
        files.put(name.substring(kind.length() + 1), BundledFiles.EXAMPLES.read(name));
      }
    }
    NewFolder.write(folder, files);
  }
}
