package org.ratebook.publish.output;

import java.util.List;
import java.util.function.Supplier;
import org.ratebook.publish.guard.OutputText;

/**
 * A file that a publisher wants written.
 *
 * @param content makes the bytes. A check may never call it, so it must find no problems
 * @param texts what the leak detector searches; none for a file that only repeats what other files
 *     say, or that is for the company alone
 */
public record PlannedFile(String name, Supplier<byte[]> content, List<OutputText> texts) {
  public static PlannedFile of(String name, Supplier<byte[]> content, OutputText... texts) {
    return new PlannedFile(name, content, List.of(texts));
  }
}
