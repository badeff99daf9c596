package org.ratebook.testing;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The outputs of the examples in inputs/, built once a run for every test that only reads them.
 * Maven names one folder for all its test JVMs; any other JVM has a folder of its own.
 */
public final class BuiltExamples {
  private static final String SHARED = System.getProperty("built.examples", "");
  private static final Path FOLDER =
      SHARED.isEmpty() ? TemporaryFolder.untilExit() : Path.of(SHARED);

  private BuiltExamples() {}

  /**
   * A file or folder that a build with no warning wrote.
   *
   * @param name such as "cost-study" or "cost-study/filing.pdf"
   */
  public static synchronized Path built(String name) {
    String kind = name.split("/", -1)[0];
    try (FileChannel turn =
        FileChannel.open(Files.createDirectories(FOLDER).resolve(kind + ".lock"), CREATE, WRITE)) {
      turn.lock();
      // A build that only warns still writes, and must fail each test that asks for it.
      Path clean = FOLDER.resolve(kind + ".clean");
      if (!Files.exists(clean)) {
        new SmallFiling(Path.of("inputs", kind)).buildCleanlyInto(FOLDER.resolve(kind));
        Files.createFile(clean);
      }
      return FOLDER.resolve(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
