package org.ratebook.publish.output;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ratebook.problem.Problems;

/**
 * Keeps what the last build made, so that the next need not make it again. Threads may share it.
 *
 * <p>A result is found by its job's name and by equal inputs, which must be all that it rests on.
 * Neither the inputs nor the result may change afterwards.
 */
public final class BuildCache {
  /** For a single build, which has no use for what it would keep. */
  public static final BuildCache NONE = new BuildCache(false);

  private record Key(String job, List<?> inputs) {}

  private static final class Kept {
    private final Object result;
    private volatile boolean used = true;

    Kept(Object result) {
      this.result = result;
    }
  }

  private final boolean keeps;
  private final Map<Key, Kept> kept = new ConcurrentHashMap<>();

  private BuildCache(boolean keeps) {
    this.keeps = keeps;
  }

  public static BuildCache empty() {
    return new BuildCache(true);
  }

  boolean keeps() {
    return keeps;
  }

  <T> T recall(String job, List<?> inputs, Supplier<T> work) {
    return recall(job, inputs, new Problems(), none -> work.get());
  }

  /** Work that has anything to report is not kept, so that it reports it every time. */
  @SuppressWarnings("unchecked") // One job has one type of result.
  <T> T recall(String job, List<?> inputs, Problems problems, Function<Problems, T> work) {
    if (!keeps) {
      return work.apply(problems);
    }
    Key key = new Key(job, inputs);
    Kept earlier = kept.get(key);
    if (earlier != null) {
      earlier.used = true;
      return (T) earlier.result;
    }
    Problems found = new Problems();
    try {
      T result = work.apply(found);
      if (found.all().isEmpty() && found.notes().isEmpty()) {
        kept.put(key, new Kept(Objects.requireNonNull(result)));
      }
      return result;
    } finally {
      found.all().forEach(problems::add);
      found.notes().forEach(problems::note);
    }
  }

  /** Drops whatever has not been asked for since this was last called. */
  public void forgetUnused() {
    kept.values().removeIf(each -> !each.used);
    kept.values().forEach(each -> each.used = false);
  }
}
