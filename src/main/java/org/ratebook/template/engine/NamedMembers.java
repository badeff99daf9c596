package org.ratebook.template.engine;

import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** A template value with named members, which can say why a name is not among them. */
public interface NamedMembers extends TemplateHashModel {
  /** The member, or a problem with a hint. */
  TemplateModel member(String name, Place asked);

  TemplateTracer tracer();

  /** A missing member is no mistake yet: the template may only be asking, with ??. */
  @Override
  default @Nullable TemplateModel get(String name) {
    try {
      return member(name, tracer().here());
    } catch (ProblemException why) {
      tracer().missed(why);
      return null;
    }
  }

  @Override
  default boolean isEmpty() {
    return false;
  }

  /** Members that are looked up by a function. */
  record Of(TemplateTracer tracer, BiFunction<String, Place, TemplateModel> members)
      implements NamedMembers {
    @Override
    public TemplateModel member(String name, Place asked) {
      return members.apply(name, asked);
    }
  }
}
