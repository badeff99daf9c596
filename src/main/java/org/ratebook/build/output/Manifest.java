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
import org.ratebook.filing.FigureOverride;
import org.ratebook.filing.Filing;
import org.ratebook.filing.RatebookVersion;
import org.ratebook.io.folder.Checksums;

/**
 * manifest.json, which lists what a build read and wrote. It also marks a folder as one of ours.
 *
 * @param only the submission that was built, unless the whole filing was
 * @param inputs the checksum of each file that was read
 */
public record Manifest(
    Optional<String> only, List<FigureOverride> overrides, SortedMap<String, String> inputs) {
  static final String NAME = "manifest.json";

  private static final String GENERATOR = "Ratebook";

  private static final String OUTPUTS = "outputs";
  private static final String EARLIER_OUTPUTS = "earlier_outputs";
  private static final JsonFactory JSON = new JsonFactory();

  public static Manifest of(Filing filing) {
    SortedMap<String, String> read = new TreeMap<>();
    filing
        .sources()
        .filesRead()
        .forEach((name, file) -> read.put(name, Checksums.of(file.bytes())));
    filing.sources().filesStreamed().forEach(file -> read.put(file.name(), Checksums.of(file)));
    return new Manifest(filing.inputs().submission(), filing.overrides(), read);
  }

  /** The file, given the checksums of this build's outputs and of any that an earlier one left. */
  byte[] json(SortedMap<String, String> outputs, Optional<SortedMap<String, String>> earlier) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      // The line ends would otherwise be the system's own.
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      json.writeStartObject();
      json.writeStringField("generator", GENERATOR);
      json.writeStringField("version", RatebookVersion.version());
      if (only.isPresent()) {
        json.writeStringField("only", only.get());
      }
      json.writeArrayFieldStart("set");
      for (FigureOverride override : overrides) {
        json.writeString(override.toString());
      }
      json.writeEndArray();
      writeChecksums(json, "inputs", inputs);
      writeChecksums(json, OUTPUTS, outputs);
      if (earlier.isPresent()) {
        writeChecksums(json, EARLIER_OUTPUTS, earlier.get());
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (text + "\n").getBytes(UTF_8);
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
