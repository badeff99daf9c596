package org.ratebook.render.eml;

import java.time.LocalDate;
import java.util.List;

/**
 * An e-mail that has not been sent. It has no sender: a mail program supplies its user's own
 * account, and Outlook would take any other for sending on someone's behalf.
 *
 * @param bcc those whose addresses the other recipients are not shown
 * @param body plain text
 */
public record Draft(
    List<Recipient> to,
    List<Recipient> bcc,
    String subject,
    LocalDate date,
    String body,
    List<Attachment> attachments) {

  /** A name, which may be any text, and an address that has been checked. */
  public record Recipient(String name, String address) {}

  /** A file, whose type follows from the end of its name. The bytes are not copied. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Attachment(String name, byte[] bytes) {}
}
