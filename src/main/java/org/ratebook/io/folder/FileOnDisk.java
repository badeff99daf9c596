package org.ratebook.io.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A large file on disk. It fails to open once changed, so the manifest records what was read. */
record FileOnDisk(String name, Path path, long size, long modified) implements LargeFile {
  static FileOnDisk of(String name, Path path) {
    return new FileOnDisk(name, path, path.toFile().length(), path.toFile().lastModified());
  }

  @Override
  public InputStream open() throws IOException {
    if (!equals(of(name, path))) {
      throw new IOException(name + " has changed");
    }
    return Files.newInputStream(path);
  }
}
