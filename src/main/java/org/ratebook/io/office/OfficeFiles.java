package org.ratebook.io.office;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ooxml.util.PackageHelper;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.ratebook.io.folder.Limits;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.ProblemException;

/**
 * Opens Excel and Word files within the {@link Limits}. What is opened is a copy in memory, so
 * nothing done to it can reach the user's file.
 */
public final class OfficeFiles {
  private static final String EXCEL = "an Excel workbook";
  private static final String EXCEL_HINT = "Save it again from Excel as .xlsx, with no password.";
  private static final String WORD = "a Word document";
  private static final String WORD_HINT = "Save it again from Word as .docx, with no password.";

  static {
    // POI's own guards refuse honest files that compress well. Ours go by the unzipped size.
    ZipSecureFile.setMinInflateRatio(0);
    ZipSecureFile.setMaxFileCount(Limits.OFFICE_PARTS.most());
  }

  private OfficeFiles() {}

  /** An .xlsx, .xlsm or .xls workbook, told apart by its contents. */
  public static Workbook workbook(SourceFile file) {
    byte[] bytes = file.bytes();
    try {
      if (!isZipped(file, bytes, EXCEL_HINT)) {
        return new HSSFWorkbook(new ByteArrayInputStream(bytes));
      }
      return new XSSFWorkbook(open(file, bytes, "Excel Workbook (*.xlsx)"));
    } catch (ProblemException e) {
      throw e;
    } catch (EncryptedDocumentException e) {
      throw locked(file, EXCEL_HINT);
    } catch (OldExcelFormatException e) {
      throw new ProblemException(file.place(), "this workbook is from before Excel 97", EXCEL_HINT);
    } catch (IOException | RuntimeException e) {
      throw damaged(file, EXCEL, EXCEL_HINT);
    }
  }

  /** A .docx document. */
  public static XWPFDocument document(SourceFile file) {
    byte[] bytes = file.bytes();
    try {
      if (!isZipped(file, bytes, WORD_HINT)) {
        throw damaged(file, WORD, WORD_HINT);
      }
      return new XWPFDocument(open(file, bytes, "Word Document (*.docx)"));
    } catch (ProblemException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(file, WORD, WORD_HINT);
    }
  }

  /** The Strict type has the usual extension, so its user has to be told what is wrong with it. */
  private static OPCPackage open(SourceFile file, byte[] bytes, String usualType)
      throws IOException {
    OPCPackage parts = PackageHelper.open(new ByteArrayInputStream(bytes));
    if (!parts.getRelationshipsByType(PackageRelationshipTypes.STRICT_CORE_DOCUMENT).isEmpty()) {
      parts.revert();
      throw new ProblemException(
          file.place(),
          "this file is of the type Strict Open XML, which Ratebook does not read",
          "Choose Save As, and under \"Save as type\" choose " + usualType + ".");
    }
    return parts;
  }

  /** Whether the file has the zipped form. One that is locked or over a limit is refused. */
  private static boolean isZipped(SourceFile file, byte[] bytes, String hint) throws IOException {
    Limits.FILE_BYTES.require(bytes.length, file.place());
    FileMagic form = FileMagic.valueOf(bytes);
    if (form == FileMagic.OOXML) {
      new ZipSizeCheck(file.place()).requireWithinLimits(bytes);
      return true;
    }
    if (form == FileMagic.OLE2) {
      try (POIFSFileSystem parts = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
        if (parts.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
          throw locked(file, hint);
        }
      }
    }
    return false;
  }

  private static ProblemException locked(SourceFile file, String hint) {
    return new ProblemException(
        file.place(), "this file is encrypted, by a password or a sensitivity label", hint);
  }

  private static ProblemException damaged(SourceFile file, String kind, String hint) {
    return new ProblemException(file.place(), "this cannot be opened as " + kind, hint);
  }
}
