package org.ratebook.template;

import freemarker.template.SimpleScalar;
import freemarker.template.SimpleSequence;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateModel;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;
import org.ratebook.template.engine.NamedMembers;
import org.ratebook.template.engine.TemplateTracer;

/** Converts facts to FreeMarker's values. */
final class FactModels {
  private FactModels() {}

  /** The name is for messages. */
  static TemplateModel of(String name, Fact fact, TemplateTracer tracer) {
    if (fact instanceof Fact.Text text) {
      return new SimpleScalar(text.text().strip());
    } else if (fact instanceof Fact.Flag flag) {
      return flag(flag.value());
    } else if (fact instanceof Fact.Items list) {
      return sequence(list.items().stream().map(item -> of(name, item, tracer)).toList());
    }
    Map<String, Fact> members = ((Fact.Group) fact).members();
    return new NamedMembers.Of(
        tracer,
        (key, asked) -> {
          Fact member = members.get(key);
          if (member == null) {
            throw missing(name, key, members.keySet(), asked);
          }
          return of(name + "." + key, member, tracer);
        });
  }

  private static ProblemException missing(String name, String key, Set<String> known, Place asked) {
    String hint = Spelling.hint(key, known);
    if (name.equals("exhibits")) {
      return new ProblemException(
          asked, "no document named \"" + key + "\" has an exhibit number", hint);
    }
    return new ProblemException(
        asked,
        name + " has no \"" + key + "\"",
        Spelling.nearest(key, known).isPresent() ? hint : hint + " Or add it in filing.yaml.");
  }

  static TemplateModel flag(boolean value) {
    return value ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
  }

  static TemplateModel sequence(List<? extends TemplateModel> items) {
    return new SimpleSequence(items, TemplateModel.class::cast);
  }
}
