package org.ratebook.template;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ratebook.calc.Calculation;

/**
 * The figures and facts that a filing's templates can quote.
 *
 * @param facts by the name that templates use, such as {@code company}
 * @param author the filing party, for file properties
 * @param date the filing's date, for file properties
 * @param redaction decides which marked passages are printed
 */
public record TemplateContext(
    Calculation calculation,
    Map<String, Fact> facts,
    String author,
    LocalDate date,
    RedactionPolicy redaction) {
  public TemplateContext {
    facts = Collections.unmodifiableMap(new LinkedHashMap<>(facts));
  }

  /** A context whose marked passages are all withheld. */
  public TemplateContext(
      Calculation calculation, Map<String, Fact> facts, String author, LocalDate date) {
    this(calculation, facts, author, date, RedactionPolicy.closed());
  }

  public TemplateContext withRedaction(RedactionPolicy other) {
    return new TemplateContext(calculation, facts, author, date, other);
  }

  public TemplateContext withCalculation(Calculation other) {
    return new TemplateContext(other, facts, author, date, redaction);
  }

  /** The same context, with one more fact. */
  public TemplateContext with(String name, Fact fact) {
    Map<String, Fact> more = new LinkedHashMap<>(facts);
    more.put(name, fact);
    return new TemplateContext(calculation, more, author, date, redaction);
  }

  boolean isExample() {
    return facts.get("filing") instanceof Fact.Group filing
        && new Fact.Flag(true).equals(filing.members().get("example"));
  }
}
