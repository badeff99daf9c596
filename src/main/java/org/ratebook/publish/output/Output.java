package org.ratebook.publish.output;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Progress;
import org.ratebook.publish.guard.Leak;
import org.ratebook.publish.guard.LeakDetector;

/**
 * A folder of the output, as a publisher writes to it. Every file passes the leak detector here, on
 * its way to the sink. Threads may share it.
 *
 * @param folder its path in the output, which is empty or ends in a slash
 */
public record Output(
    OutputSink sink,
    CachedRenderer renderer,
    Progress progress,
    String folder,
    LeakDetector detector) {

  /** The top folder of an output, with no secrets yet to search for. */
  public static Output to(OutputSink sink, CachedRenderer renderer, Progress progress) {
    return new Output(sink, renderer, progress, "", LeakDetector.NONE);
  }

  public Output within(String subfolder) {
    return new Output(sink, renderer, progress, folder + subfolder + "/", detector);
  }

  public Output searchedBy(LeakDetector other) {
    return new Output(sink, renderer, progress, folder, other);
  }

  public OutputSink.Receipt write(PlannedFile file, Problems problems) {
    return Objects.requireNonNull(writeAll(List.of(file), problems).get(file.name()));
  }

  /**
   * Warns of leaks in the order of the files, and then makes the files on every processor. After an
   * error it makes none, since they would be thrown away.
   */
  public Map<String, OutputSink.Receipt> writeAll(List<PlannedFile> files, Problems problems) {
    files.forEach(file -> search(file, leak -> problems.add(leak.warning())));
    OutputSink taker = problems.hasErrors() ? OutputSink.DISCARDING : sink;
    return files.parallelStream()
        .collect(
            Collectors.toMap(
                PlannedFile::name, file -> taker.accept(folder + file.name(), file.content())));
  }

  /** Writes a file for a publisher that chooses for itself which leaks to warn of. */
  public OutputSink.Receipt writeCollectingLeaks(PlannedFile file, Consumer<Leak> leaks) {
    search(file, leaks);
    return sink.accept(folder + file.name(), file.content());
  }

  private void search(PlannedFile file, Consumer<Leak> leaks) {
    file.texts().forEach(text -> detector.inspect(folder + file.name(), text).forEach(leaks));
  }
}
