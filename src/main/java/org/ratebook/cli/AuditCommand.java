package org.ratebook.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ratebook.audit.WorkbookAudit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "audit",
    description = "Look through an Excel workbook for the faults that reach regulators.",
    footer = {
      "  ratebook audit formula-rate.xlsx",
      "  ratebook audit old-study.xls > findings.txt"
    })
final class AuditCommand extends Subcommand {
  @Parameters(paramLabel = "WORKBOOK", description = "An .xlsx or .xls file. It is not changed.")
  private Path workbook;

  @Override
  PrintWriter notes() {
    return err();
  }

  @Override
  public Integer call() {
    List<String> findings = new ArrayList<>();
    int status = statusOf(problems -> findings.addAll(WorkbookAudit.findings(workbook, problems)));
    findings.forEach(out()::println);
    if (status == DONE) {
      err().println(findings.isEmpty() ? "no findings" : counted(findings.size(), "finding"));
    }
    return findings.isEmpty() ? status : PROBLEM;
  }
}
