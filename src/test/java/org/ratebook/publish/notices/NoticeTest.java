package org.ratebook.publish.notices;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.testing.Mail;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

class NoticeTest {
  @TempDir Path temp;
  private SmallFiling filing;

  @BeforeEach
  void threePartiesAreInterested() throws IOException {
    filing =
        SmallFiling.in(temp)
            .edit(
                "filing.yaml",
                "documents:\n",
                "notice: {service_list: parties.csv, text: text/news.md, website:"
                    + " example.com/rates}\n"
                    + "documents:\n")
            .with("text/news.md", "The rate will be ${wires.rate}.\n")
            .with(
                "data/parties.csv",
                """
                name,email
                "Peñasco, Inc.",a@example.com; b@example.com
                =1+1,c@example.com
                "Two
                lines",d@example.com; A@example.com
                """);
  }

  @Test
  void theDraftGoesOnceToEachAddressAndCarriesThePdf() throws IOException {
    Path notices = filing.buildCleanly().resolve("notices");

    Mail mail = Mail.read(Files.readAllBytes(notices.resolve("notice.eml")));

    assertThat(mail.to()).isEmpty();
    assertThat(mail.bcc())
        .containsExactly(
            "Peñasco, Inc. <a@example.com>",
            "Peñasco, Inc. <b@example.com>",
            "=1+1 <c@example.com>",
            "Two lines <d@example.com>");
    assertThat(mail.subject()).isEqualTo("Notice to Interested Parties: Wires Rate");
    assertThat(mail.body()).contains("The rate will be $3.00.", "example.com/rates");
    assertThat(mail.attachments()).containsOnlyKeys("notice.pdf");
    assertThat(notices.resolve("notice.pdf"))
        .hasBinaryContent(mail.attachments().get("notice.pdf"));
    assertThat(Outputs.textOf(notices.resolve("notice.pdf")))
        .contains("$3.00")
        .doesNotContain("Peñasco");
  }

  @Test
  void theLogHasEachPartyAsTextWithEachFilesChecksum() throws Exception {
    Path notices = filing.buildCleanly().resolve("notices");

    assertThat(Files.readString(notices.resolve("prepared.csv")))
        .startsWith("\ufefffor,email,file,bytes,sha256,filing_date,status\n")
        .contains("\"Peñasco, Inc.\",a@example.com; b@example.com,notice.pdf,")
        .contains(
            "\n'=1+1,c@example.com,notice.eml,"
                + Files.size(notices.resolve("notice.eml"))
                + ","
                + Outputs.checksums(notices).get("notice.eml")
                + ",2026-01-01,");
  }

  @Test
  void theNoticeWithholdsMarkedPassagesAndFigures() throws IOException {
    filing
        .edit(
            "filing.yaml", "documents:\n", "confidential: {privileged: [wires.cost]}\ndocuments:\n")
        .with("text/news.md", "Coal from <@ceii>Black Butte</@ceii> costs ${wires.cost}.\n");

    Path notices = filing.buildCleanly().resolve("notices");

    assertThat(
            List.of(
                Mail.read(Files.readAllBytes(notices.resolve("notice.eml"))).body(),
                Outputs.textOf(notices.resolve("notice.pdf"))))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("Coal from", "withheld")
                    .doesNotContain("Butte", "1,200"));
  }

  @Test
  void aSubmissionHasANoticeOnlyIfItAsksForOne() throws IOException {
    filing.edit(
        "filing.yaml",
        "documents:\n",
        """
        submissions:
          june: {title: True-Up, kind: informational, dates: {filed: 2026-06-15}, notice: {service_list: parties.csv}}
          july: {title: Other, kind: informational, dates: {filed: 2026-07-15}}
        documents:
        """);

    Path built = filing.buildCleanly();

    assertThat(Outputs.textOf(built.resolve("june/notices/notice.pdf")))
        .contains("its True-Up, dated June 15, 2026")
        .doesNotContain("$3.00");
    assertThat(built.resolve("july/notices")).doesNotExist();
  }

  @Test
  void aBadAddressOrAnEmptyListIsAnError() throws IOException {
    assertThat(filing.edit("data/parties.csv", "c@example.com", "c@example").problems())
        .startsWith("data/parties.csv:3:2: \"c@example\" is not an e-mail address");
    assertThat(filing.with("data/parties.csv", "name,email\n").problems())
        .startsWith("data/parties.csv: the service list names no one");
  }
}
