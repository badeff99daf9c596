package org.ratebook.io.word;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.office.OfficeFiles;
import org.ratebook.problem.ProblemException;

/** The parts of a Word file that bear on what it prints. */
record Parts(Tag body, Tag styles, Tag numbering, Tag footnotes, List<Tag> headersAndFooters) {
  static Parts of(SourceFile file) {
    try (XWPFDocument document = OfficeFiles.document(file)) {
      PackagePart main = document.getPackagePart();
      return new Parts(
          parse(main).child("body"),
          first(related(main, "styles")),
          first(related(main, "numbering")),
          first(related(main, "footnotes")),
          related(main, "header|footer"));
    } catch (IOException
        | XMLStreamException
        | InvalidFormatException
        | IllegalArgumentException e) {
      throw new ProblemException(
          file.place(),
          "part of this Word document is damaged",
          "Open it in Word, and save it again as .docx.");
    }
  }

  private static Tag first(List<Tag> parts) {
    return parts.isEmpty() ? Tag.ABSENT : parts.get(0);
  }

  private static List<Tag> related(PackagePart main, String kinds)
      throws IOException, XMLStreamException, InvalidFormatException {
    List<Tag> parts = new ArrayList<>();
    for (PackageRelationship relation : main.getRelationships()) {
      if (relation.getRelationshipType().matches(".*/(?:" + kinds + ")")) {
        parts.add(parse(main.getRelatedPart(relation)));
      }
    }
    return parts;
  }

  private static Tag parse(PackagePart part) throws IOException, XMLStreamException {
    try (InputStream xml = part.getInputStream()) {
      return Tag.parse(xml);
    }
  }
}
