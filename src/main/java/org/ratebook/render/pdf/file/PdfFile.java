package org.ratebook.render.pdf.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.lowagie.text.Document;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfEncryption;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.CRC32;
import org.ratebook.render.pdf.paging.Page;

/**
 * Writes laid-out documents as one file, with the same bytes every time. It is PDF/A-1b unless it
 * holds an attachment that does not say the same of itself.
 */
public final class PdfFile {

  private final Document file;
  private final PdfWriter writer;
  private final Bookmarks bookmarks;
  private final Links links;
  private final CRC32 content = new CRC32();

  private PdfFile(Document file, PdfWriter writer, List<PdfSection> sections) {
    this.file = file;
    this.writer = writer;
    this.bookmarks = new Bookmarks(writer.getRootOutline());
    this.links = new Links(writer, sections);
  }

  /** Writes the sections in order, each under a bookmark of its title if {@code titled}. */
  public static byte[] write(FileProperties properties, List<PdfSection> sections, boolean titled) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Document file = new Document(sizeOf(sections.get(0).pages().get(0)));
    PdfWriter writer = PdfWriter.getInstance(file, bytes);
    boolean archival =
        sections.stream()
            .flatMap(section -> section.attachment().stream())
            .allMatch(Attachment::archival);
    writer.setPdfVersion(archival ? PdfWriter.VERSION_1_4 : PdfWriter.VERSION_1_7);
    writer.setPDFXConformance(archival ? PdfWriter.PDFA1B : PdfWriter.PDFXNONE);
    file.open();
    describe(writer, properties, titled);
    writer.setXmpMetadata(properties.xmp(archival));
    PdfFile pdf = new PdfFile(file, writer, sections);
    for (PdfSection section : sections) {
      pdf.add(section, titled);
    }
    byte[] id = identifier(properties + " " + pdf.content.getValue());
    writer.getInfo().put(PdfName.FILEID, PdfEncryption.createInfoId(id, id));
    file.close();
    return OpenPdfWorkarounds.applied(bytes.toByteArray(), pdf.content.getValue());
  }

  private void add(PdfSection section, boolean titled) {
    boolean opensSection = titled;
    for (PdfSection.PagedPart part : section.parts()) {
      Optional<String> opening = part.title();
      for (Page page : part.pages()) {
        file.setPageSize(sizeOf(page));
        file.newPage();
        writer.setPageEmpty(false);
        if (opensSection) {
          bookmarks.addDocument(section.properties().title(), page.paper().height);
          opensSection = false;
        }
        opening.ifPresent(title -> bookmarks.addPart(title, page.paper().height));
        opening = Optional.empty();
        new PagePainter(writer.getDirectContent(), page, bookmarks, links).paint();
        content.update(writer.getDirectContent().getInternalBuffer().toByteArray());
      }
    }
    section.attachment().ifPresent(this::add);
  }

  private void add(Attachment attachment) {
    content.update(attachment.bytes());
    new AttachmentPainter(file, writer).paint(attachment);
  }

  private static void describe(PdfWriter writer, FileProperties properties, boolean showOutline) {
    properties.describeIn(writer.getInfo());

    writer.setViewerPreferences(
        PdfWriter.DisplayDocTitle | (showOutline ? PdfWriter.PageModeUseOutlines : 0));
    writer.getExtraCatalog().put(PdfName.LANG, new PdfString("en-US"));
    OutputIntent.addTo(writer);
  }

  /** Left to itself, OpenPDF makes a file's identifier from the clock. */
  private static byte[] identifier(String description) {
    return HexFormat.of()
        .parseHex(UUID.nameUUIDFromBytes(description.getBytes(UTF_8)).toString().replace("-", ""));
  }

  private static Rectangle sizeOf(Page page) {
    return new Rectangle(page.paper().width, page.paper().height);
  }
}
