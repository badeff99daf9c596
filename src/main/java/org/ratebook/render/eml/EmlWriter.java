package org.ratebook.render.eml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.james.mime4j.codec.EncoderUtil;
import org.apache.james.mime4j.dom.Message;
import org.apache.james.mime4j.field.Fields;
import org.apache.james.mime4j.message.BasicBodyFactory;
import org.apache.james.mime4j.message.BodyPart;
import org.apache.james.mime4j.message.BodyPartBuilder;
import org.apache.james.mime4j.message.DefaultMessageWriter;
import org.apache.james.mime4j.message.MultipartBuilder;
import org.apache.james.mime4j.stream.RawField;

/** A draft as an .eml file (RFC 5322 and MIME). Safe to call from several threads. */
public final class EmlWriter {
  /** Neither base64 nor quoted-printable can produce "=_", so no content can hold this. */
  private static final String BOUNDARY = "=_part";

  private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp} ]+");

  /** Text that a header can hold as it is: ASCII, in short words, none like an encoded word. */
  private static final Pattern NEEDS_ENCODING = Pattern.compile("[^ -~]|=\\?|\\S{70}");

  private static final Map<String, String> TYPES =
      Map.of(
          "pdf", "application/pdf",
          "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
          "docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document");

  private EmlWriter() {}

  public static byte[] write(Draft draft) {
    Message.Builder message = Message.Builder.of();
    // Outlook opens a message so marked for editing, with a Send button.
    message.addField(new RawField("X-Unsent", "1"));
    message.addField(new RawField("Date", noonOf(draft)));
    addRecipients(message, "To", draft.to());
    addRecipients(message, "Bcc", draft.bcc());
    message.addField(new RawField("Subject", headerText(draft.subject())));
    MultipartBuilder parts = MultipartBuilder.create("mixed").addBodyPart(text(draft.body()));
    draft.attachments().forEach(file -> parts.addBodyPart(attachment(file)));
    message.setBody(parts.build());
    message.setField(Fields.contentType("multipart/mixed", Map.of("boundary", BOUNDARY)));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      new DefaultMessageWriter().writeMessage(message.build(), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Noon at Greenwich falls on the same day throughout the United States. */
  private static String noonOf(Draft draft) {
    return DateTimeFormatter.ofPattern("EEE, d MMM uuuu HH:mm:ss Z", Locale.US)
        .format(draft.date().atTime(12, 0).atOffset(ZoneOffset.UTC));
  }

  private static void addRecipients(
      Message.Builder message, String header, List<Draft.Recipient> recipients) {
    if (!recipients.isEmpty()) {
      List<String> mailboxes = recipients.stream().map(EmlWriter::mailbox).toList();
      message.addField(new RawField(header, String.join(", ", mailboxes)));
    }
  }

  private static String mailbox(Draft.Recipient recipient) {
    if (!recipient.address().matches("[!-~&&[^<>,]]+")) {
      throw new IllegalArgumentException("not a checked address: " + recipient.address());
    }
    String name = oneLine(recipient.name());
    String shown =
        NEEDS_ENCODING.matcher(name).find()
            ? encoded(name)
            : EncoderUtil.encodeAddressDisplayName(name);
    return shown + " <" + recipient.address() + ">";
  }

  private static String headerText(String text) {
    String line = oneLine(text);
    return NEEDS_ENCODING.matcher(line).find() ? encoded(line) : line;
  }

  private static String encoded(String text) {
    return EncoderUtil.encodeEncodedWord(
        text, EncoderUtil.Usage.WORD_ENTITY, 0, UTF_8, EncoderUtil.Encoding.B);
  }

  /** A line break would end a header, and what followed it could be read as another. */
  private static String oneLine(String text) {
    return BREAKS.matcher(text).replaceAll(" ").strip();
  }

  private static BodyPart text(String body) {
    byte[] lines = body.replaceAll("\\R", "\r\n").getBytes(UTF_8);
    return BodyPartBuilder.create()
        .setBody(BasicBodyFactory.INSTANCE.textBody(lines, UTF_8))
        .setField(Fields.contentType("text/plain", Map.of("charset", "UTF-8")))
        .setContentTransferEncoding("quoted-printable")
        .build();
  }

  private static BodyPart attachment(Draft.Attachment file) {
    String extension = file.name().substring(file.name().lastIndexOf('.') + 1);
    String type =
        TYPES.getOrDefault(extension.toLowerCase(Locale.ROOT), "application/octet-stream");
    // An encoded word in quotes is how Outlook itself writes a name with accents.
    String name = headerText(file.name());
    return BodyPartBuilder.create()
        .setBody(BasicBodyFactory.INSTANCE.binaryBody(file.bytes()))
        .setField(Fields.contentType(type, Map.of("name", name)))
        .setField(Fields.contentDisposition("attachment", name))
        .setContentTransferEncoding("base64")
        .build();
  }
}
