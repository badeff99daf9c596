package org.ratebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.ratebook.filing.RatebookVersion;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code ratebook} command. */
@Command(
    name = "ratebook",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    description = "Turns a folder of figures and text into a utility's regulatory filing.",
    subcommands = {
      BuildCommand.class,
      CheckCommand.class,
      FiguresCommand.class,
      ExplainCommand.class,
      CompareCommand.class,
      ImportCommand.class,
      InitCommand.class,
      AuditCommand.class,
      RedlineCommand.class,
      InterestCommand.class,
      CalendarCommand.class,
      Form1Command.class,
      MwMileCommand.class,
      HelpCommand.class
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  ratebook build",
      "  ratebook init distribution-rate my-filing",
      "  ratebook explain inputs/distribution-rate rates.distribution_rate",
      "  ratebook compare --help",
      "",
      "Exit status: 0 done; 1 a problem in your files, or a difference; 2 wrong usage."
    })
public final class Main {
  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the details of a fault in Ratebook itself.")
  private boolean debug;

  private Main() {}

  public static void main(String[] args) {
    StandardOutput out = new StandardOutput(new FileOutputStream(FileDescriptor.out));
    PrintWriter err = writerTo(new FileOutputStream(FileDescriptor.err));
    System.exit(out.exitStatus(run(writerTo(out), err, args), err));
  }

  /** Runs one command, and returns its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    Main main = new Main();
    CommandLine commandLine =
        new CommandLine(main)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((wrong, all) -> reportUsage(wrong, err))
            .setExecutionExceptionHandler((fault, command, parsed) -> main.reportFault(fault, err));
    try {
      return commandLine.execute(args);
    } catch (VirtualMachineError fault) {
      return main.reportFault(fault, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int reportUsage(ParameterException wrong, PrintWriter err) {
    CommandLine command = wrong.getCommandLine();
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(err);
    } else {
      err.println(wrong.getMessage());
      UnmatchedArgumentException.printSuggestions(wrong, err);
      err.println("For examples, run: " + command.getCommandSpec().qualifiedName() + " --help");
    }
    return CommandLine.ExitCode.USAGE;
  }

  private int reportFault(Throwable fault, PrintWriter err) {
    if (fault instanceof OutOfMemoryError) {
      err.println("ratebook: these files need more memory than Java was given");
      err.println(
          "  hint: Set the variable JAVA_TOOL_OPTIONS to -Xmx4g, and run the command again.");
      return Subcommand.PROBLEM;
    }
    err.println("ratebook: stopped by a fault of its own: " + fault.getMessage());
    if (debug) {
      fault.printStackTrace(err);
    } else {
      err.println("  hint: Run the command again with --debug, and report what it prints.");
    }
    return Subcommand.PROBLEM;
  }

  /** A console gets its own character set; a file or a pipe gets UTF-8 in every locale. */
  @SuppressWarnings("SystemConsoleNull") // Null is how Java 17 says that output is redirected.
  private static PrintWriter writerTo(OutputStream bytes) {
    Console console = System.console();
    return new PrintWriter(
        console == null
            ? new OutputStreamWriter(bytes, UTF_8)
            : new ConsoleWriter(bytes, console.charset()),
        true);
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"ratebook " + RatebookVersion.version()};
    }
  }
}
