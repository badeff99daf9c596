package org.ratebook.build.start;

import static java.nio.charset.StandardCharsets.UTF_8;

import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.ratebook.io.folder.BundledFiles;

/** The files of a new annual update: its settings, its models, and short texts to complete. */
final class StarterFiles {
  private static final String FOLDER = "starter/";
  private static final String EXTENSION = ".ftl";

  private StarterFiles() {}

  /**
   * Each file is a template in square brackets, so that those of the filing's own text pass
   * through.
   */
  static Map<String, byte[]> filled(Map<String, Object> names) {
    Configuration settings = new Configuration(Configuration.VERSION_2_3_34);
    settings.setTagSyntax(Configuration.SQUARE_BRACKET_TAG_SYNTAX);
    settings.setInterpolationSyntax(Configuration.SQUARE_BRACKET_INTERPOLATION_SYNTAX);
    settings.setNumberFormat("c");
    settings.setLocale(Locale.US);
    settings.setLogTemplateExceptions(false);
    Map<String, byte[]> files = new TreeMap<>();
    for (String name : BundledFiles.TEMPLATES.names()) {
      if (name.startsWith(FOLDER)) {
        String text = fill(name, names, settings);
        if (!text.isBlank()) {
          files.put(
              name.substring(FOLDER.length(), name.length() - EXTENSION.length()),
              text.getBytes(UTF_8));
        }
      }
    }
    return files;
  }

  private static String fill(String name, Map<String, Object> names, Configuration settings) {
    StringWriter text = new StringWriter();
    try {
      new Template(name, new String(BundledFiles.TEMPLATES.read(name), UTF_8), settings)
          .process(names, text);
    } catch (IOException | TemplateException e) {
      throw new IllegalStateException(name + " is a faulty template", e);
    }
    return text.toString();
  }
}
