package org.ratebook.template;

import freemarker.template.TemplateModel;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.ratebook.document.Document;
import org.ratebook.document.Inline;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;
import org.ratebook.template.FilingComposer.Kind;
import org.ratebook.template.engine.Arguments;
import org.ratebook.template.engine.TemplateFiles;
import org.ratebook.template.engine.TemplateLibrary;
import org.ratebook.template.engine.TemplateNames;
import org.ratebook.template.markdown.Embed;

/** Composes a web page, which unlike a paper has links and has no page numbers. */
public final class WebComposer {
  private static final Pattern OUTSIDE = Pattern.compile("(https?://|mailto:)[^\\s\\p{Cntrl}]+");

  private WebComposer() {}

  /**
   * The page. It is sound only if {@code problems} then has no errors.
   *
   * @param documents those of the filing, which it can name
   * @param neighbours the files that will lie beside it, to which it can link
   */
  public static Document compose(
      DocumentPlan page,
      List<DocumentPlan> documents,
      TemplateContext context,
      TemplateFiles files,
      Set<String> neighbours,
      Problems problems) {
    FilingComposer composer = new FilingComposer(documents, files, problems);
    Document composed =
        composer.compose(
            page, context, Kind.WEB_PAGE, names -> define(names, neighbours, composer.library()));
    composer.warnOfTypedFigures(context.calculation());
    return composed;
  }

  private static void define(TemplateNames names, Set<String> neighbours, TemplateLibrary library) {
    names.function(
        "link(\"filing.pdf\", \"words\")",
        1,
        2,
        given -> {
          Inline link = link(given, neighbours, names.tracer().here());
          return library.format().of(new Embed.Field(link));
        });
    for (String citing : List.of("pages", "pages_and_lines")) {
      names.function(citing + "()", 0, 2, given -> noPages(names.tracer().here()));
    }
  }

  private static Inline link(Arguments given, Set<String> neighbours, Place place) {
    String address = given.text(0);
    if (!neighbours.contains(address) && !OUTSIDE.matcher(address).matches()) {
      throw new ProblemException(
          place,
          "the posting has no file \"" + address + "\" to link to",
          Spelling.hint(address, neighbours)
              + " A link elsewhere starts with https:// or mailto:.");
    }
    return new Inline.Link(address, given.has(1) ? given.text(1) : address);
  }

  private static TemplateModel noPages(Place place) {
    throw new ProblemException(
        place,
        "the posting cannot cite pages",
        "Link to the document, as in ${link(\"filing.pdf\", \"the filing\")}.");
  }
}
