package org.ratebook.publish.documents;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.ratebook.io.folder.SourceFile;

/** All that can be read from some files: archives opened, mail decoded and PDF streams inflated. */
final class EveryByte {
  private final Map<String, StringBuilder> texts = new TreeMap<>();

  private EveryByte() {}

  /** A file, or everything in a folder. */
  static EveryByte of(Path path) throws Exception {
    EveryByte all = new EveryByte();
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        all.read(SourceFile.nameOf(path.relativize(file)), Files.readAllBytes(file));
      }
    }
    return all;
  }

  /** The files that hold some text, with a ! before the name of one that is inside another. */
  List<String> holding(String text) {
    return texts.entrySet().stream()
        .filter(file -> file.getValue().indexOf(text) >= 0)
        .map(Map.Entry::getKey)
        .toList();
  }

  private void read(String name, byte[] bytes) throws Exception {
    add(name, name);
    add(name, bytes);
    String start = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
    if (start.equals("PK\3\4")) {
      try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
          read(name + "!" + entry.getName(), zip.readAllBytes());
        }
      }
    } else if (start.equals("%PDF")) {
      readPdf(name, bytes);
    } else if (name.endsWith(".eml")) {
      MimeMessage message = new MimeMessage((Session) null, new ByteArrayInputStream(bytes));
      add(name, message.getSubject());
      readMail(name, message);
    } else if (name.endsWith(".xml") || name.endsWith(".html")) {
      // Word may cut a word into runs.
      add(name, new String(bytes, UTF_8).replaceAll("<[^>]*>", ""));
    }
  }

  private void readMail(String name, Part part) throws Exception {
    if (part.getContent() instanceof Multipart parts) {
      for (int i = 0; i < parts.getCount(); i++) {
        readMail(name, parts.getBodyPart(i));
      }
    } else {
      read(
          name + "!" + Objects.toString(part.getFileName(), "body"),
          part.getInputStream().readAllBytes());
    }
  }

  private void readPdf(String name, byte[] bytes) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(bytes)) {
      add(name, new PDFTextStripper().getText(pdf).replaceAll("[\\s\\u00a0]+", " "));
      for (COSObjectKey key : List.copyOf(pdf.getDocument().getXrefTable().keySet())) {
        readObject(name, pdf.getDocument().getObjectFromPool(key).getObject());
      }
    }
  }

  private void readObject(String name, COSBase object) throws IOException {
    if (object instanceof COSStream stream) {
      add(name, stream.createInputStream().readAllBytes());
    }
    if (object instanceof COSString string) {
      add(name, string.getString());
    } else if (object instanceof COSDictionary dictionary) {
      for (COSBase value : dictionary.getValues()) {
        readObject(name, value);
      }
    } else if (object instanceof COSArray array) {
      for (COSBase item : array) {
        readObject(name, item);
      }
    }
  }

  private void add(String name, byte[] bytes) {
    add(name, new String(bytes, UTF_8));
    add(name, new String(bytes, UTF_16BE));
  }

  private void add(String name, String text) {
    texts.computeIfAbsent(name, first -> new StringBuilder()).append(text).append('\n');
  }
}
