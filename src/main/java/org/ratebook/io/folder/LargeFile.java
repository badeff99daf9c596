package org.ratebook.io.folder;

import java.io.IOException;
import java.io.InputStream;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** A file that is read as a stream, under the name that problems call it by. */
public interface LargeFile {
  String name();

  long size();

  InputStream open() throws IOException;

  /** The problem with a file that could not be opened or read to its end. */
  default ProblemException unreadable() {
    return new ProblemException(
        Place.of(name()),
        "this cannot be read, or changed while it was being read",
        "Check that you may read it, and close any program that has it open.");
  }
}
