package org.ratebook.cli;

import java.io.PrintWriter;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.ratebook.problem.Problem;
import org.ratebook.problem.ProblemSummary;
import org.ratebook.problem.Problems;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command shares: results go to standard output, and problems to standard error. */
abstract class Subcommand implements Callable<Integer> {
  static final int DONE = 0;

  /** A problem in the user's files, or a difference found. */
  static final int PROBLEM = 1;

  @Spec private CommandSpec spec;

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Where notes on a result go. */
  PrintWriter notes() {
    return out();
  }

  final ParameterException wrongUsage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  /** Does some work, and then prints and returns every problem that it met. */
  final Problems reporting(Consumer<Problems> work) {
    Problems problems = new Problems();
    problems.run(() -> work.accept(problems));
    report(problems);
    return problems;
  }

  final void report(Problems problems) {
    ProblemSummary.of(problems.all()).forEach(err()::println);
    problems.notes().forEach(note -> notes().println("note: " + note));
  }

  /** Does some work, prints every problem that it met, and returns the exit status. */
  final int statusOf(Consumer<Problems> work) {
    return reporting(work).hasErrors() ? PROBLEM : DONE;
  }

  /** "2 errors, 1 warning", or "no problems". */
  static String tally(Problems problems) {
    long errors = problems.all().stream().filter(Problem::isError).count();
    long warnings = problems.all().size() - errors;
    StringJoiner tally = new StringJoiner(", ").setEmptyValue("no problems");
    if (errors > 0) {
      tally.add(counted(errors, "error"));
    }
    if (warnings > 0) {
      tally.add(counted(warnings, "warning"));
    }
    return tally.toString();
  }

  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
