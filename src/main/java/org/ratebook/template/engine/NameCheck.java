package org.ratebook.template.engine;

import freemarker.template.TemplateModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.template.engine.SyntaxNode.NodeType;

/**
 * Finds the wrong names in a filing's own templates without running them, and so also in the branch
 * of an {@code <#if>} that this year's figures do not take.
 */
final class NameCheck {
  private static final Set<String> TESTS = Set.of("??", "...!...", "?has_content");

  private final TemplateNames names;
  private final Problems problems = new Problems();
  private final Set<String> variables = new HashSet<>();

  /** Names that a template asks about, and so knows may be missing. */
  private final Set<List<String>> tested = new HashSet<>();

  private NameCheck(TemplateNames names) {
    this.names = names;
  }

  static List<Problem> of(List<SyntaxNode> templates, TemplateNames names) {
    NameCheck check = new NameCheck(names);
    templates.forEach(file -> file.all().forEach(check::learn));
    templates.forEach(check::visit);
    return check.problems.all();
  }

  private void learn(SyntaxNode part) {
    variables.addAll(part.declared());
    if (part.is(NodeType.LAMBDA)) {
      variables.add(part.parts().get(0).symbol());
    } else if (TESTS.contains(part.symbol())) {
      List<String> path = path(part.parts().get(0));
      IntStream.rangeClosed(1, path.size()).forEach(end -> tested.add(path.subList(0, end)));
    }
  }

  private void visit(SyntaxNode part) {
    List<String> path = path(part);
    if (path.isEmpty()) {
      part.parts().forEach(this::visit);
    } else if (!variables.contains(path.get(0))) {
      follow(path, part.place());
    }
  }

  private void follow(List<String> path, Place place) {
    TemplateModel reached = names;
    for (int step = 0; step < path.size() && reached instanceof NamedMembers members; step++) {
      try {
        reached = members.member(path.get(step), place);
      } catch (ProblemException wrong) {
        if (!tested.contains(path.subList(0, step + 1))) {
          wrong.problems().forEach(problems::add);
        }
        return;
      }
    }
  }

  /** The names in a.b["c"]; none if the expression is anything else. */
  private static List<String> path(SyntaxNode part) {
    if (part.is(NodeType.VARIABLE)) {
      return List.of(part.symbol());
    } else if (part.is(NodeType.PARENTHESES)) {
      return path(part.parts().get(0));
    }
    boolean dot = part.is(NodeType.DOT);
    boolean index = part.is(NodeType.BRACKETS) && part.parts().get(1).isQuotedText();
    List<String> path = new ArrayList<>(dot || index ? path(part.parts().get(0)) : List.of());
    if (!path.isEmpty()) {
      path.add((dot ? part : part.parts().get(1)).words().get(0));
    }
    return path;
  }
}
