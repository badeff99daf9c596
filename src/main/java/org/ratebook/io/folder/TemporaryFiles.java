package org.ratebook.io.folder;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** The files that Office, editors and file managers leave beside a user's own. */
public final class TemporaryFiles {
  private static final Pattern NAME =
      Pattern.compile(
          "~\\$.*|\\.~lock\\..*|\\._.*|\\.DS_Store|\\.gitkeep|Thumbs\\.db|desktop\\.ini|.*~|\\..*\\.swp",
          Pattern.CASE_INSENSITIVE);

  private TemporaryFiles() {}

  public static boolean is(Path file) {
    return NAME.matcher(String.valueOf(file.getFileName())).matches();
  }
}
