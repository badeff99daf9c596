package org.ratebook.source.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.formula.Formula;
import org.ratebook.calc.model.InputOverride;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.Yaml;
import org.ratebook.problem.ProblemException;

/** Figures that filing.yaml feeds from a formula, states outright, or declares unavailable. */
public final class InputOverridesKind {
  public static final WorksheetKind<Keys> KIND =
      WorksheetKind.of(Keys.class, context -> InputOverridesKind::addTo);

  /** Its keys in filing.yaml. */
  public record Keys(
      @JsonPropertyDescription(
              "Inputs that come from a formula, usually another worksheet's figure.")
          Map<Node.Scalar, Node.Scalar> feeds,
      @JsonPropertyDescription("Values that stand in place of computed figures.")
          Map<Node.Scalar, Stated> stated,
      @JsonPropertyDescription("Inputs that the filing does not have. They print blank.")
          List<Unavailable> unavailable) {}

  @Yaml.Shorthand("value")
  record Stated(
      @JsonPropertyDescription("The value to use.") Node.Scalar value,
      @JsonPropertyDescription("The reason, which is printed.") Optional<String> reason) {}

  record Unavailable(
      @JsonPropertyDescription("The ids of the inputs.") @JsonProperty(required = true)
          List<Node.Scalar> inputs,
      @JsonPropertyDescription("The reason, which is printed.") String reason) {}

  private InputOverridesKind() {}

  private static void addTo(WorksheetDefinition worksheet, Keys keys) {
    addFeeds(worksheet, keys.feeds());
    keys.stated().forEach((name, stated) -> add(worksheet, name, figure -> stated(figure, stated)));
    for (Unavailable group : keys.unavailable()) {
      for (Node input : group.inputs()) {
        add(
            worksheet,
            input,
            figure -> new InputOverride.Unavailable(figure, group.reason(), input.place()));
      }
    }
  }

  public static void addFeeds(WorksheetDefinition worksheet, Map<Node.Scalar, Node.Scalar> feeds) {
    feeds.forEach(
        (name, formula) ->
            add(
                worksheet,
                name,
                figure ->
                    new InputOverride.Feed(
                        figure, Formula.parse(formula.text(), formula.place()), name.place())));
  }

  private static InputOverride stated(FigureName figure, Stated stated) {
    Node value = stated.value();
    String reason =
        stated
            .reason()
            .orElseThrow(
                () ->
                    new ProblemException(
                        value.place(),
                        "a stated value needs a reason",
                        "Below its name, write \"value:\" and \"reason:\" on lines of their own."));
    return new InputOverride.Stated(figure, value.text(), reason, value.place());
  }

  private static void add(
      WorksheetDefinition worksheet, Node name, Function<FigureName, InputOverride> override) {
    worksheet.read(
        () -> {
          FigureName figure = FigureName.parse(name.text(), worksheet.name(), name.place());
          if (!figure.worksheet().equals(worksheet.name())) {
            throw new ProblemException(
                name.place(),
                figure + " is not a line of " + worksheet.name(),
                "Move it under its own worksheet.");
          }
          worksheet.add(override.apply(figure));
        });
  }
}
