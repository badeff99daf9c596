package org.ratebook.build.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ratebook.filing.FigureOverride;
import org.ratebook.filing.Filing;
import org.ratebook.filing.RatebookVersion;
import org.ratebook.io.folder.Checksums;

/** manifest.json: what a build read and wrote. It also marks a folder as one that we wrote. */
public final class Manifest {
  public static final String NAME = "manifest.json";

  private static final String GENERATOR = "Ratebook";
  private static final String ONLY = "only";
  private static final String OUTPUTS = "outputs";
  private static final String EARLIER_OUTPUTS = "earlier_outputs";
  private static final JsonFactory JSON = new JsonFactory();

  private interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private Manifest() {}

  public static byte[] write(Filing filing, SortedMap<String, byte[]> outputs) {
    SortedMap<String, String> read = new TreeMap<>();
    filing
        .sources()
        .filesRead()
        .forEach((name, file) -> read.put(name, Checksums.of(file.bytes())));
    filing.sources().filesStreamed().forEach(file -> read.put(file.name(), Checksums.of(file)));
    Map<String, String> written =
        List.copyOf(outputs.entrySet()).parallelStream()
            .collect(Collectors.toMap(Map.Entry::getKey, file -> Checksums.of(file.getValue())));
    return object(
        json -> {
          json.writeStringField("generator", GENERATOR);
          json.writeStringField("version", RatebookVersion.version());
          if (filing.inputs().submission().isPresent()) {
            json.writeStringField(ONLY, filing.inputs().submission().get());
          }
          json.writeArrayFieldStart("set");
          for (FigureOverride setting : filing.overrides()) {
            json.writeString(setting.toString());
          }
          json.writeEndArray();
          writeChecksums(json, "inputs", read);
          writeChecksums(json, OUTPUTS, new TreeMap<>(written));
        });
  }

  /** A manifest that also lists the files that an earlier build left beside its own. */
  static byte[] withEarlier(byte[] manifest, SortedMap<String, String> earlier) {
    return object(
        json -> {
          try (JsonParser fields = JSON.createParser(manifest)) {
            fields.nextToken();
            while (fields.nextToken() == JsonToken.FIELD_NAME) {
              json.copyCurrentStructure(fields);
            }
          }
          writeChecksums(json, EARLIER_OUTPUTS, earlier);
        });
  }

  private static byte[] object(Fields fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      // The line ends would otherwise be the system's own.
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      json.writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (text + "\n").getBytes(UTF_8);
  }

  /** The submission that a manifest is of, unless it is of a whole filing. */
  static Optional<String> submissionOf(byte[] manifest) throws IOException {
    try (JsonParser json = JSON.createParser(manifest)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        json.nextToken();
        if (ONLY.equals(json.currentName())) {
          return Optional.of(json.getText());
        }
        json.skipChildren();
      }
      return Optional.empty();
    }
  }

  private static void writeChecksums(
      JsonGenerator json, String key, SortedMap<String, String> files) throws IOException {
    json.writeObjectFieldStart(key);
    for (Map.Entry<String, String> file : files.entrySet()) {
      json.writeStringField(file.getKey(), file.getValue());
    }
    json.writeEndObject();
  }

  /** The checksum of each file that a build put in a folder, if a build wrote that folder. */
  static Optional<Map<String, String>> outputsIn(Path folder) {
    boolean ours = false;
    Map<String, String> checksums = new HashMap<>();
    try (JsonParser json = JSON.createParser(Files.readAllBytes(folder.resolve(NAME)))) {
      while (json.nextToken() != null) {
        if (json.hasToken(JsonToken.VALUE_STRING)) {
          String path = json.getParsingContext().pathAsPointer().toString();
          if (path.equals("/generator")) {
            ours = json.getText().equals(GENERATOR);
          } else if (path.startsWith("/" + OUTPUTS + "/")
              || path.startsWith("/" + EARLIER_OUTPUTS + "/")) {
            checksums.put(json.currentName(), json.getText());
          }
        }
      }
    } catch (IOException notOurs) {
      return Optional.empty();
    }
    return ours ? Optional.of(checksums) : Optional.empty();
  }
}
