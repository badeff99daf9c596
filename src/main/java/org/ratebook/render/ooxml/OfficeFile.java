package org.ratebook.render.ooxml;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ratebook.render.zip.RepeatableZip;
import org.ratebook.render.zip.RepeatableZip.Content;

/**
 * The parts of a Word file or a workbook, and the lists that tie them together (ECMA-376 Part 2).
 */
public final class OfficeFile {
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String OFFICE_TYPE = "application/vnd.openxmlformats-officedocument.";
  private static final String PACKAGE_TYPE = "application/vnd.openxmlformats-package.";
  private static final String PROPERTIES = "docProps/core.xml";

  private final String folder;
  private final String main;
  private final String typePrefix;
  private final Map<String, Content> parts = new LinkedHashMap<>();
  private final Xml types = new Xml("Types", "xmlns", PACKAGE + "content-types");
  private final Xml links = relationships();

  private OfficeFile(String folder, String main, String language, String mainKind) {
    this.folder = folder;
    this.main = main;
    this.typePrefix = OFFICE_TYPE + language + ".";
    types.empty("Default", "Extension", "rels", "ContentType", PACKAGE_TYPE + "relationships+xml");
    types.empty("Default", "Extension", "xml", "ContentType", "application/xml");
    declare(folder + main, typePrefix + mainKind + ".main+xml");
    declare(PROPERTIES, PACKAGE_TYPE + "core-properties+xml");
  }

  public static OfficeFile word() {
    return new OfficeFile("word/", "document.xml", "wordprocessingml", "document");
  }

  public static OfficeFile workbook() {
    return new OfficeFile("xl/", "workbook.xml", "spreadsheetml", "sheet");
  }

  /** Adds the one part of its kind, such as "styles". */
  public void add(String kind, String xml) {
    add(kind, kind, Content.of(xml));
  }

  /** Adds the one part of its kind, to be made after the parts before it have been packed. */
  public void addDeferred(String kind, Supplier<String> xml) {
    add(kind, kind, out -> Content.of(xml.get()).writeTo(out));
  }

  /** Adds a "header" or a "footer", and returns the id by which the main part refers to it. */
  public String addAnother(String kind, String xml) {
    return add(kind, kind + (parts.size() + 1), Content.of(xml));
  }

  /** Adds a tab under the name that Excel would give it, and returns its id. */
  public String addWorksheet(int number, Consumer<Xml> tab) {
    return add(
        "worksheet",
        "worksheets/sheet" + number,
        out -> Xml.streamSpreadsheet("worksheet", tab, out));
  }

  private String add(String kind, String name, Content xml) {
    String id = name.substring(name.indexOf('/') + 1);
    parts.put(folder + name + ".xml", xml);
    declare(folder + name + ".xml", typePrefix + kind + "+xml");
    link(links, id, Xml.RELATIONSHIPS + "/" + kind, name + ".xml");
    return id;
  }

  /** The whole file, around its main part. */
  public byte[] pack(String body, String title, String author, LocalDate date) {
    Xml root = relationships();
    link(root, "document", Xml.RELATIONSHIPS + "/officeDocument", folder + main);
    link(root, "properties", PACKAGE + "relationships/metadata/core-properties", PROPERTIES);
    Map<String, Content> all = new LinkedHashMap<>();
    all.put("[Content_Types].xml", Content.of(types.finish()));
    all.put("_rels/.rels", Content.of(root.finish()));
    all.put(folder + main, Content.of(body));
    all.put(folder + "_rels/" + main + ".rels", Content.of(links.finish()));
    all.putAll(parts);
    all.put(PROPERTIES, Content.of(properties(title, author, date)));
    return RepeatableZip.ofContents(all);
  }

  private void declare(String part, String type) {
    types.empty("Override", "PartName", "/" + part, "ContentType", type);
  }

  private static Xml relationships() {
    return new Xml("Relationships", "xmlns", PACKAGE + "relationships");
  }

  private static void link(Xml from, String id, String type, String target) {
    from.empty("Relationship", "Id", id, "Type", type, "Target", target);
  }

  private static String properties(String title, String author, LocalDate date) {
    Xml xml =
        new Xml("cp:coreProperties", "xmlns:cp", PACKAGE + "metadata/core-properties")
            .with("xmlns:dc", "http://purl.org/dc/elements/1.1/")
            .with("xmlns:dcterms", "http://purl.org/dc/terms/")
            .with("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance");
    xml.open("dc:title").text(title).close();
    xml.open("dc:creator").text(author).close();
    xml.open("dcterms:created", "xsi:type", "dcterms:W3CDTF").text(date + "T12:00:00Z");
    return xml.finish();
  }
}
