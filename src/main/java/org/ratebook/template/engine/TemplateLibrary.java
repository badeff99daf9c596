package org.ratebook.template.engine;

import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.Template;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.template.markdown.Embeds;

/** Loads a filing's templates, parsing each once and checking it with the {@link Sandbox}. */
public final class TemplateLibrary {
  private static final String STANDARD = "standard";

  private final TemplateFiles files;
  private final Problems problems;
  private final Embeds embeds = new Embeds();
  private final MarkdownFormat format = new MarkdownFormat(embeds);

  private final Configuration configuration = new Settings();
  private final Map<String, Parsed> parsed = new LinkedHashMap<>();
  private final Set<String> used = new LinkedHashSet<>();
  private final Set<String> reviewed = new HashSet<>();

  /** A template, with what it says. One that may not run is kept so that its names are checked. */
  record Parsed(Template template, SyntaxNode syntax, boolean allowed) {}

  public TemplateLibrary(TemplateFiles files, Problems problems) {
    this.files = files;
    this.problems = problems;
  }

  public Embeds embeds() {
    return embeds;
  }

  public MarkdownFormat format() {
    return format;
  }

  static boolean isStandard(Template template) {
    return Objects.equals(template.getCustomAttribute(STANDARD), true);
  }

  public void startDocument() {
    used.clear();
  }

  /** The filing's own templates that have been asked for since the document was started. */
  public List<SyntaxNode> ownFilesOfDocument() {
    return own(used.stream());
  }

  /** Those of the document that were not returned before: one text may go to many customers. */
  List<SyntaxNode> ownFilesNotYetReviewed() {
    return own(used.stream().filter(reviewed::add));
  }

  public List<SyntaxNode> ownFiles() {
    return own(parsed.keySet().stream());
  }

  private List<SyntaxNode> own(Stream<String> paths) {
    return paths
        .map(parsed::get)
        .filter(file -> !isStandard(file.template))
        .map(Parsed::syntax)
        .toList();
  }

  public Optional<Template> find(String path, Place asked) {
    return load(path, asked).map(Parsed::template);
  }

  Optional<Parsed> load(String written, Place asked) {
    String path = Sandbox.pathWithinFiling(written, asked);
    Optional<Parsed> found =
        Optional.ofNullable(parsed.get(path))
            .or(() -> files.find(path).map(file -> parse(path, file)));
    found.ifPresent(file -> parsed.put(path, file));
    found.ifPresent(file -> used.add(path));
    if (found.isPresent() && !found.get().allowed) {
      throw ProblemException.alreadyReported();
    }
    return found;
  }

  private Parsed parse(String path, TemplateFile file) {
    try {

      Template template =
          new Template(path, file.name(), new StringReader(file.text()), configuration);
      template.setCustomAttribute(STANDARD, file.standard());
      SyntaxNode syntax = SyntaxTreeReader.read(template);
      List<Problem> refused = Sandbox.check(template, syntax);
      refused.forEach(problems::add);
      return new Parsed(template, syntax, refused.isEmpty());
    } catch (ParseException unreadable) {
      throw new ProblemException(List.of(SyntaxErrors.explain(unreadable, file)));
    } catch (StackOverflowError e) {
      throw new ProblemException(
          Place.of(file.name()),
          "tags or parentheses are nested too deep to be read",
          "Close each tag before the next begins, unless it belongs inside.");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** FreeMarker, with no way to Java objects, and no way to files but through this library. */
  private final class Settings extends Configuration {
    Settings() {
      super(VERSION_2_3_34);
      setTagSyntax(ANGLE_BRACKET_TAG_SYNTAX);
      setInterpolationSyntax(DOLLAR_INTERPOLATION_SYNTAX);
      setNamingConvention(LEGACY_NAMING_CONVENTION);
      setTabSize(1);
      setOutputFormat(format);
      setLocale(Locale.US);
      setTimeZone(TimeZone.getTimeZone("UTC"));
      setBooleanFormat("yes,no");
      setCustomNumberFormats(Map.of("figure", FigureValue.PRINTING));
      setNumberFormat("@figure");
      setLogTemplateExceptions(false);
      setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
      setObjectWrapper(Sandbox::wrap);
    }

    @Override
    public Template getTemplate(
        String path,
        Locale locale,
        Object condition,
        String encoding,
        boolean parse,
        boolean optional)
        throws IOException {
      try {
        return find(path, RunErrors.HERE)
            .orElseThrow(
                () ->
                    new ProblemException(
                        RunErrors.HERE,
                        "there is no file " + path + " to include",
                        "A name is looked for beside the file that includes it. Start it with / to"
                            + " look from the filing's folder."));
      } catch (ProblemException e) {
        throw new IOException(e);
      }
    }
  }
}
