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
record WordParts(
    WordElement body,
    WordElement styles,
    WordElement numbering,
    WordElement footnotes,
    List<WordElement> headersAndFooters) {
  static WordParts of(SourceFile file) {
    try (XWPFDocument document = OfficeFiles.document(file)) {
      PackagePart main = document.getPackagePart();
      return new WordParts(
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

  private static WordElement first(List<WordElement> parts) {
    return parts.isEmpty() ? WordElement.ABSENT : parts.get(0);
  }

  private static List<WordElement> related(PackagePart main, String kinds)
      throws IOException, XMLStreamException, InvalidFormatException {
    List<WordElement> parts = new ArrayList<>();
    for (PackageRelationship relation : main.getRelationships()) {
      if (relation.getRelationshipType().matches(".*/(?:" + kinds + ")")) {
        parts.add(parse(main.getRelatedPart(relation)));
      }
    }
    return parts;
  }

  private static WordElement parse(PackagePart part) throws IOException, XMLStreamException {
    try (InputStream xml = part.getInputStream()) {
      return WordElement.parse(xml);
    }
  }
}
