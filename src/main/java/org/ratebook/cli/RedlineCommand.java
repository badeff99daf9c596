package org.ratebook.cli;

import java.nio.file.Path;
import org.ratebook.publish.redline.FileRedline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "redline",
    description = "Mark the changes between two versions of a text.",
    footer = {
      "  ratebook redline current.md proposed.md -o marked.pdf",
      "  ratebook redline 2018.txt 2019.txt -o marked.docx"
    })
final class RedlineCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "The earlier version: Word (.docx), Markdown (.md) or plain text.")
  private Path old;

  @Parameters(index = "1", paramLabel = "NEW", description = "The later version.")
  private Path revised;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "FILE",
      description = "The file to write: .pdf, .docx (with tracked changes) or .html.")
  private Path output;

  @Override
  public Integer call() {
    FileRedline.Format format =
        FileRedline.Format.of(output)
            .orElseThrow(() -> wrongUsage("The name after -o must end in .pdf, .docx or .html."));
    return statusOf(
        problems -> {
          int changes = FileRedline.write(old, revised, output, format, problems);
          out().println(counted(changes, "change") + " marked in " + output);
        });
  }
}
