package org.ratebook.io.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** A file that has been read, under the name that problems call it by. */
public final class SourceFile implements LargeFile {
  private static final char UNDECODABLE = '\ufffd';

  private final String name;
  private final byte[] bytes;

  public SourceFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes.clone();
  }

  public static SourceFile of(String name, String text) {
    return new SourceFile(name, text.getBytes(UTF_8));
  }

  public static SourceFile read(Path path) {
    String name = nameOf(path);
    try {
      Limits.FILE_BYTES.require(Files.size(path), Place.of(name));
      return new SourceFile(name, Files.readAllBytes(path));
    } catch (NoSuchFileException e) {
      throw new ProblemException(
          Place.of(name), "there is no such file", "Check the name and the folder.");
    } catch (IOException e) {
      throw new ProblemException(
          Place.of(name),
          "this cannot be read as a file",
          "Check that it is a file that you may read, and close any program that has it open.");
    }
  }

  /** A path as problems show it, the same on every system. */
  public static String nameOf(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  /** The place of a whole file or folder. */
  public static Place placeOf(Path path) {
    return Place.of(nameOf(path));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public long size() {
    return bytes.length;
  }

  @Override
  public InputStream open() {
    return new ByteArrayInputStream(bytes);
  }

  public Place place() {
    return Place.of(name);
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  public boolean hasExtension(String extension) {
    return name.toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  /**
   * The file as text with "\n" for each line end. It is UTF-8 or UTF-16. What is neither is
   * Windows-1252, which is how Excel and Notepad save in the United States.
   */
  public String text() {
    String text = decoded();
    if (text.indexOf('\0') >= 0) {
      throw new ProblemException(
          place(),
          "this is not a text file",
          "Save it again as UTF-8 text; from Excel, as \"CSV UTF-8\".");
    }
    return (text.startsWith("\ufeff") ? text.substring(1) : text)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** The kind of UTF-16 that a file's first bytes show, by a byte-order mark or by their zeros. */
  public static Optional<Charset> utf16(byte[] start) {
    if (start.length >= 2
        && ((start[0] == -1 && start[1] == -2) || (start[0] == -2 && start[1] == -1))) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    if (start.length < 4 || (start[0] == 0) == (start[1] == 0)) {
      return Optional.empty();
    }
    return Optional.of(start[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
        .filter(order -> (start[0] == 0) == (start[2] == 0) && (start[1] == 0) == (start[3] == 0));
  }

  private String decoded() {
    Optional<Charset> wide = utf16(bytes);
    if (wide.isPresent()) {
      return new String(bytes, wide.get());
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      requireNoUtf8(new String(bytes, UTF_8));
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  /** Read as Windows-1252, any UTF-8 in the file would be garbled without a word. */
  private void requireNoUtf8(String asUtf8) {
    if (asUtf8.chars().anyMatch(letter -> letter > 127 && letter != UNDECODABLE)) {
      long line = asUtf8.substring(0, asUtf8.indexOf(UNDECODABLE) + 1).lines().count();
      throw new ProblemException(
          Place.of(name, (int) line, 0),
          "a character here is not UTF-8, although others in the file are",
          "Type it again, and save the file as UTF-8.");
    }
  }
}
