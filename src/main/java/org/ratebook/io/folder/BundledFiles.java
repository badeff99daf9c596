package org.ratebook.io.folder;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** A folder of files that is packed into the jar. */
public enum BundledFiles {
  /** The standard models and layouts. */
  TEMPLATES("org/ratebook/templates"),
  /** The example filings, one to a folder. */
  EXAMPLES("org/ratebook/examples"),
  /** The settings that point an editor to the schemas of a filing's YAML. */
  EDITOR("org/ratebook/editor");

  private final String root;

  BundledFiles(String root) {
    this.root = root;
  }

  /** Every file's name, relative to the folder and in order. */
  public List<String> names() {
    URL folder = BundledFiles.class.getClassLoader().getResource(root);
    if (folder == null) {
      throw new IllegalStateException(root + " is missing from the jar");
    }
    try {
      return folder.openConnection() instanceof JarURLConnection jar
          ? namesIn(jar.getJarFile())
          : namesIn(Path.of(folder.toURI()));
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot list " + folder, e);
    }
  }

  private List<String> namesIn(JarFile jar) {
    return jar.stream()
        .map(JarEntry::getName)
        .filter(name -> name.startsWith(root + "/") && !name.endsWith("/"))
        .map(name -> name.substring(root.length() + 1))
        .sorted()
        .toList();
  }

  private static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> SourceFile.nameOf(folder.relativize(file)))
          .sorted()
          .toList();
    }
  }

  /** The content of one of the {@link #names}. */
  public byte[] read(String name) {
    try (InputStream in =
        BundledFiles.class.getClassLoader().getResourceAsStream(root + "/" + name)) {
      return requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
