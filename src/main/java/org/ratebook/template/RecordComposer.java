package org.ratebook.template;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Worksheet;
import org.ratebook.document.Block;
import org.ratebook.document.Document;
import org.ratebook.document.DocumentRewriter;
import org.ratebook.document.Inline;
import org.ratebook.document.Inlines;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.template.FilingComposer.Kind;
import org.ratebook.template.engine.NamedMembers;
import org.ratebook.template.engine.TemplateFiles;
import org.ratebook.template.engine.TemplateNames;
import org.ratebook.template.markdown.Typography;
import org.ratebook.template.table.Tables;

/** Composes tariff records, one version at a time. */
public final class RecordComposer {
  private static final String WORD_TEXT = "text_from_word";

  /** The whole template of a record that is kept in Word, whose own words are never run. */
  public static final String WORD_TEMPLATE = "<@" + WORD_TEXT + "/>";

  private static final Calculation NO_FIGURES = new Calculation(List.of(), Set.of());

  /** A record is printed twice, so an anchor in it would not name one place. */
  private static final DocumentRewriter WITHOUT_ANCHORS =
      new DocumentRewriter() {
        @Override
        protected List<Inline> inlines(List<Inline> inlines) {
          return super.inlines(
              inlines.stream().filter(inline -> !(inline instanceof Inline.Anchor)).toList());
        }
      };

  private final TemplateContext context;
  private final FilingComposer composer;
  private final Problems problems;

  /** The blank worksheets that one version of the tariff can print. */
  @FunctionalInterface
  public interface Blanks {
    Worksheet require(String name, Place asked);
  }

  public RecordComposer(TemplateContext context, TemplateFiles files, Problems problems) {
    this.context = context;
    this.composer = new FilingComposer(List.of(), files, problems);
    this.problems = problems;
  }

  /**
   * A proposed record, which can quote the filing's figures.
   *
   * @param about what its layout knows as {@code record}
   * @param textOnFile whose typed figures may be typed again without a warning
   * @param fromWord its text, if it is kept in Word
   */
  public Document proposed(
      DocumentPlan plan,
      Fact about,
      Blanks blanks,
      String textOnFile,
      Optional<List<Block>> fromWord) {
    Document document =
        compose(plan, about, context.calculation(), names -> defineIn(names, blanks, fromWord));
    TypedFigures typed = new TypedFigures(context.calculation(), problems).except(textOnFile);
    composer.library().ownFilesOfDocument().forEach(typed::warn);
    fromWord.ifPresent(text -> typed.warnOfUnknown(Inlines.wordsOf(text), plan.place()));
    return document;
  }

  /** A record on file. A figure quoted in it would be the new one, and its change go unmarked. */
  public Document onFile(
      DocumentPlan plan, Fact about, Blanks blanks, Optional<List<Block>> fromWord) {
    return compose(
        plan,
        about,
        NO_FIGURES,
        names -> {
          context.calculation().worksheets().forEach(worksheet -> refuse(worksheet.name(), names));
          defineIn(names, blanks, fromWord);
        });
  }

  private Document compose(
      DocumentPlan plan, Fact about, Calculation figures, Consumer<TemplateNames> own) {
    TemplateContext version = context.withCalculation(figures).with("record", about);
    return WITHOUT_ANCHORS.document(composer.compose(plan, version, Kind.TARIFF_RECORD, own));
  }

  private static void refuse(String worksheet, TemplateNames names) {
    names.defineIfAbsent(
        worksheet,
        new NamedMembers.Of(
            names.tracer(),
            (id, asked) -> {
              throw new ProblemException(
                  asked,
                  "a record on file cannot quote %s.%s, or its change would go unmarked"
                      .formatted(worksheet, id),
                  "Type what is on file. Quote figures only in the proposed record.");
            }));
  }

  private static ProblemException noPages(Place place) {
    return new ProblemException(
        place,
        "a tariff record cannot cite pages, which differ between its clean and marked versions",
        "Cite a section by its number.");
  }

  private void defineIn(TemplateNames names, Blanks blanks, Optional<List<Block>> fromWord) {
    fromWord.ifPresent(
        text -> names.directive(WORD_TEXT, List.of(), call -> call.write(Typography.set(text))));
    names.directive(
        "contents",
        List.of(),
        call -> {
          throw noPages(call.place());
        });
    for (String citing : List.of("pages", "pages_and_lines")) {
      names.function(
          citing + "(\"label\")",
          1,
          2,
          given -> {
            throw noPages(names.tracer().here());
          });
    }
    names.directive(
        "blank_worksheet",
        List.of("name", "title"),
        call -> {
          String name = call.requiredText("name", "a worksheet's name");
          Worksheet blank = blanks.require(name, call.place());
          String title = call.text("title").orElse(blank.heading());
          call.write(
              Tables.worksheet(
                  blank, context.redaction().entriesOf(blank), title, true, NO_FIGURES));
        });
  }
}
