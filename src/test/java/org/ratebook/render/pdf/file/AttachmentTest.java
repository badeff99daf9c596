package org.ratebook.render.pdf.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationText;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.PdfA;
import org.ratebook.testing.SmallFiling;

class AttachmentTest {
  private static final Path ARCHIVAL_REPORT =
      Path.of("inputs/annual-update/attachments/actuarial-report.pdf");

  @TempDir Path folder;

  @Test
  void pagesFollowTheCoverAsTheyLookInTheirOwnFile() throws Exception {
    byte[] report = saved(report());
    SmallFiling filing = attaching(report);
    Path out = filing.buildCleanly();

    assertThat(Outputs.checksums(filing.buildCleanlyInto(folder.resolve("again"))))
        .isEqualTo(Outputs.checksums(out));
    try (PDDocument whole = Loader.loadPDF(out.resolve("filing.pdf").toFile());
        PDDocument own = Loader.loadPDF(report)) {
      assertThat(whole.getNumberOfPages()).isEqualTo(6);
      for (int page = 0; page < 4; page++) {
        assertThat(picture(whole, page + 1)).isEqualTo(picture(own, page));
      }
      var bookmarks = whole.getDocumentCatalog().getDocumentOutline();
      assertThat(bookmarks.getFirstChild().getTitle()).contains("Audit Report");
      assertThat(bookmarks.getLastChild().findDestinationPage(whole)).isEqualTo(whole.getPage(5));
    }
    assertThat(Files.readString(out.resolve("filing.pdf"), StandardCharsets.ISO_8859_1))
        .doesNotContain("pdfaid:part");
    assertThat(Files.readString(out.resolve("notice.pdf"), StandardCharsets.ISO_8859_1))
        .contains("pdfaid:part");
  }

  @Test
  void theFilingStaysArchivalOnlyWhileEveryAttachmentIs() throws Exception {
    SmallFiling filing =
        attaching(Files.readAllBytes(ARCHIVAL_REPORT))
            .edit(
                "filing.yaml",
                "documents:",
                "review: {kept_from_example: [attachments/audit.pdf]}\ndocuments:");
    assertThat(PdfA.violations(built(filing, "filing.pdf"))).isEmpty();

    filing.edit(
        "filing.yaml",
        "documents:",
        "documents:\n  scan: {title: Scan, attachment: attachments/scan.pdf}");
    Files.write(filing.folder().resolve("attachments/scan.pdf"), saved(report()));
    assertThat(claimsPdfA(built(filing, "filing.pdf"))).isFalse();
    assertThat(PdfA.violations(Files.readAllBytes(filing.output().resolve("audit.pdf")))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "pdfaid:part='1' pdfaid:conformance='A' | 3 | true",
        "pdfaid:part='2' pdfaid:conformance='B' | 3 | false",
        "pdfaid:part='1'                        | 3 | false",
        "pdfaid:part='1' pdfaid:conformance='B' | 4 | false"
      })
  void onlyAClaimToPartOneInColoursThatFitCarriesOver(String claim, int inks, boolean kept)
      throws IOException {
    PDDocument report = Loader.loadPDF(ARCHIVAL_REPORT.toFile());
    var catalog = report.getDocumentCatalog();
    catalog
        .getMetadata()
        .importXMPMetadata(("<rdf:Description " + claim + "/>").getBytes(StandardCharsets.UTF_8));
    catalog.getOutputIntents().get(0).getDestOutputIntent().setInt("N", inks);

    assertThat(claimsPdfA(built(attaching(saved(report)), "filing.pdf"))).isEqualTo(kept);
  }

  @Test
  void aFileThatCannotBeBoundWholeIsAnError() throws IOException {
    assertThat(attaching(new byte[0]).problems()).contains("attachments/audit.pdf", "not a PDF");
    byte[] whole = saved(report());
    assertThat(attaching(Arrays.copyOf(whole, whole.length / 2)).problems()).contains("cut short");
    assertThat(attaching("%PDF-1.4\nnothing\n%%EOF".getBytes(StandardCharsets.UTF_8)).problems())
        .contains("damaged");
    PDDocument locked = report();
    locked.protect(new StandardProtectionPolicy("owner", "", new AccessPermission()));
    assertThat(attaching(saved(locked)).problems()).contains("encrypted");
    PDDocument noted = report();
    noted.getPage(1).setAnnotations(List.of(new PDAnnotationText()));
    assertThat(attaching(saved(noted)).problems()).contains("page 2 has a comment");
  }

  private static byte[] built(SmallFiling filing, String file) throws IOException {
    return Files.readAllBytes(filing.buildCleanly().resolve(file));
  }

  private static boolean claimsPdfA(byte[] pdf) {
    return new String(pdf, StandardCharsets.ISO_8859_1).contains("<pdfaid:part>");
  }

  private SmallFiling attaching(byte[] pdf) throws IOException {
    SmallFiling filing =
        SmallFiling.in(folder)
            .edit(
                "filing.yaml",
                "documents:",
                "documents:\n  audit: {title: Audit Report, attachment: attachments/audit.pdf}");
    Files.write(
        Files.createDirectories(filing.folder().resolve("attachments")).resolve("audit.pdf"), pdf);
    return filing;
  }

  /** A cropped page at each rotation, with a box in one corner. */
  private static PDDocument report() throws IOException {
    PDDocument report = new PDDocument();
    for (int rotation = 0; rotation < 360; rotation += 90) {
      PDPage page = new PDPage(new PDRectangle(-10, -10, 200, 300));
      page.setCropBox(new PDRectangle(10, 20, 40, 60));
      page.setRotation(rotation);
      report.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(report, page)) {
        content.addRect(12, 24, 10, 20);
        content.fill();
      }
    }
    return report;
  }

  private static byte[] saved(PDDocument document) throws IOException {
    try (document) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      return bytes.toByteArray();
    }
  }

  private static int[] picture(PDDocument document, int page) throws IOException {
    BufferedImage image = new PDFRenderer(document).renderImage(page);
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
