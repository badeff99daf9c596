package org.ratebook.audit;

import java.nio.file.Path;
import java.util.List;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Problems;

/** The faults in a workbook that need be no part of any filing. */
public final class WorkbookAudit {
  private WorkbookAudit() {}

  /** One line for each, which starts with its sheet and cell. */
  public static List<String> findings(Path workbook, Problems problems) {
    return AuditRules.findings(SourceFile.read(workbook), problems);
  }
}
