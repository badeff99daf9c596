package org.ratebook.template;

import freemarker.template.SimpleScalar;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateSequenceModel;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;
import org.ratebook.template.engine.NamedMembers;
import org.ratebook.template.engine.TemplateTracer;

/** Facts as FreeMarker sees them. */
final class FactModels {
  private FactModels() {}

  /** The name is for messages. */
  static TemplateModel of(String name, Fact fact, TemplateTracer tracer) {
    if (fact instanceof Fact.Text text) {
      return new SimpleScalar(text.text().strip());
    } else if (fact instanceof Fact.Flag flag) {
      return flag(flag.value());
    } else if (fact instanceof Fact.Items list) {
      return new Sequence(list.items().stream().map(item -> of(name, item, tracer)).toList());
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

  record Sequence(List<? extends TemplateModel> items) implements TemplateSequenceModel {
    @Override
    public @Nullable TemplateModel get(int index) {
      return index >= 0 && index < items.size() ? items.get(index) : null;
    }

    @Override
    public int size() {
      return items.size();
    }
  }
}
