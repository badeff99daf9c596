package org.ratebook.cli;

import java.io.PrintWriter;
import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.ratebook.problem.Progress;

/** Draws a bar for work that is long enough to wait for. */
record ProgressBars(PrintWriter err) implements Progress {
  private static final int FEWEST_STEPS = 100;
  private static final int WIDTH = 79;
  private static final int MILLISECONDS_BETWEEN_DRAWINGS = 500;

  @Override
  public void watch(String work, long steps, Consumer<Runnable> job) {
    if (steps < FEWEST_STEPS) {
      SILENT.watch(work, steps, job);
      return;
    }
    try (ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName(work)
            .setInitialMax(steps)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(MILLISECONDS_BETWEEN_DRAWINGS)
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
            .build()) {
      job.accept(bar::step);
    } finally {
      err.println();
    }
  }

  private void draw(String bar) {
    err.print("\r" + bar);
    err.flush();
  }
}
