package org.ratebook.template.engine;

import freemarker.core.Environment;
import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModel;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Worksheet;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;
import org.ratebook.template.engine.SyntaxNode.NodeType;

/**
 * Every name that a template can start with. In a filing's own files a worksheet comes before a
 * built-in of the same name, so that a new built-in never breaks a filing. In the standard
 * templates it is the other way round, so that a worksheet never breaks a layout.
 */
public final class TemplateNames implements NamedMembers {
  /** Always reaches a built-in. No worksheet's name has a capital. */
  private static final String BUILT_IN = "Ratebook";

  private static final String MACROS = "layout/macros.ftl";

  private final Calculation calculation;
  private final TemplateLibrary library;
  private final TemplateTracer tracer;
  private final Map<String, TemplateModel> builtIns = new LinkedHashMap<>();
  private @Nullable Set<String> macros;

  /** What a directive does, given what it was called with. */
  @FunctionalInterface
  public interface Directive {
    void run(DirectiveCall call) throws TemplateException, IOException;
  }

  public TemplateNames(Calculation calculation, TemplateLibrary library, TemplateTracer tracer) {
    this.calculation = calculation;
    this.library = library;
    this.tracer = tracer;
  }

  public void define(String name, TemplateModel value) {
    builtIns.put(name, value);
  }

  public void defineIfAbsent(String name, TemplateModel value) {
    builtIns.putIfAbsent(name, value);
  }

  /** Defines a function by an example of its use, such as "decimals(figure, 2)". */
  public void function(String usage, Function<Arguments, TemplateModel> function) {
    int count = usage.split(",", -1).length;
    function(usage, count, count, function);
  }

  /** The same for a function that may have fewer values than its example. */
  public void function(
      String usage, int least, int most, Function<Arguments, TemplateModel> function) {
    TemplateMethodModelEx method =
        values ->
            TemplateProblem.guard(
                () -> function.apply(new Arguments(usage, values, least, most, tracer)));
    define(usage.substring(0, usage.indexOf('(')), method);
  }

  public void directive(String name, List<String> settings, Directive directive) {
    TemplateDirectiveModel model =
        (run, given, loopVariables, body) -> {
          try {
            DirectiveCall call =
                new DirectiveCall(name, given, body, run, library.embeds(), tracer);
            call.allow(settings);
            directive.run(call);
          } catch (ProblemException problem) {
            throw new TemplateProblem(problem);
          }
        };
    define(name, model);
  }

  @Override
  public TemplateTracer tracer() {
    return tracer;
  }

  @Override
  public TemplateModel member(String name, Place asked) {
    if (name.equals(BUILT_IN)) {
      return new NamedMembers.Of(tracer, this::builtIn);
    }
    boolean worksheet =
        calculation.worksheet(name).isPresent() || calculation.broken().contains(name);
    if (!worksheet || (tracer.inStandardTemplate() && builtIns.containsKey(name))) {
      return builtIn(name, asked);
    }
    calculation.requireWorksheet(name, asked);
    return new NamedMembers.Of(
        tracer,
        (id, place) -> FigureValue.named(FigureName.of(name, id), calculation, tracer, place));
  }

  private TemplateModel builtIn(String name, Place asked) {
    TemplateModel builtIn = builtIns.get(name);
    if (builtIn != null) {
      return builtIn;
    }
    if (macros(asked).contains(name)) {
      return macro(name);
    }
    if (tracer.hasFailed() && isVariable(name)) {
      // The step that failed is most likely the one that would have given it a value.
      throw ProblemException.alreadyReported();
    }
    if (tracer.inStandardTemplate()) {
      throw new ProblemException(
          asked,
          "filing.yaml gives no \"" + name + "\", which is needed here",
          "Add \"" + name + ":\" to filing.yaml.");
    }
    throw new ProblemException(asked, "nothing is named \"" + name + "\"", hint(name, asked));
  }

  /** Whether a worksheet, a built-in or a standard macro has this name. */
  boolean has(String name) {
    return calculation.worksheet(name).isPresent()
        || builtIns.containsKey(name)
        || macros(tracer.here()).contains(name);
  }

  boolean isVariable(String name) {
    return library.ownFilesOfDocument().stream()
        .flatMap(file -> file.all().stream())
        .anyMatch(part -> part.declared().contains(name));
  }

  private String hint(String name, Place asked) {
    List<String> worksheets = calculation.worksheets().stream().map(Worksheet::name).toList();
    List<String> known =
        Stream.of(worksheets, builtIns.keySet(), macros(asked))
            .flatMap(Collection::stream)
            .toList();
    Optional<String> line =
        calculation.worksheets().stream()
            .flatMap(worksheet -> worksheet.line(name).stream())
            .map(found -> found.name().toString())
            .findFirst();
    return line.map(Spelling::suggest)
        .or(() -> Spelling.didYouMean(name, known))
        .orElse(
            "Start with a part of filing.yaml, such as company, or with a worksheet. "
                + Spelling.hint(name, worksheets));
  }

  private Set<String> macros(Place asked) {
    if (macros == null) {
      macros = new LinkedHashSet<>();
      for (SyntaxNode part :
          library.load(MACROS, asked).map(file -> file.syntax().all()).orElse(List.of())) {
        if (part.is(NodeType.MACRO) && !part.words().get(0).startsWith("_")) {
          macros.add(part.words().get(0));
        }
      }
    }
    return macros;
  }

  /** The macros have a namespace of their own, or they would come before the worksheets. */
  private TemplateModel macro(String name) {
    Environment run = Environment.getCurrentEnvironment();
    if (run == null) {
      return TemplateModel.NOTHING;
    }
    try {
      return run.importLib(MACROS, null).get(name);
    } catch (TemplateException | IOException e) {
      throw new IllegalStateException("The macros were parsed but cannot be defined", e);
    }
  }
}
