package org.ratebook.template.engine;

import freemarker.core.TemplateObject;
import freemarker.template.Template;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateScalarModel;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import org.ratebook.problem.Place;

/**
 * What a template says, whether or not it gets to run it. FreeMarker keeps its syntax tree to
 * itself, so this one class reads it by reflection, as FreeMarker's own tree printer does.
 *
 * @param kind FreeMarker's symbol for it: "#if", "#text", ".", "?join", or a variable's own name
 * @param type FreeMarker's class for it, such as "Identifier" or "StringLiteral"
 * @param words the names and the text that it holds
 * @param declared the variables and macros that it brings into being
 * @param parts its expressions, and then whatever is nested in it
 */
public record SyntaxNode(
    String kind,
    String type,
    Place place,
    List<String> words,
    List<String> declared,
    List<SyntaxNode> parts) {
  static SyntaxNode of(Template template) {
    return TreeReader.read(template);
  }

  /** This and everything in it. */
  List<SyntaxNode> all() {
    List<SyntaxNode> all = new ArrayList<>(List.of(this));
    parts.forEach(part -> all.addAll(part.all()));
    return all;
  }

  public boolean is(String otherType) {
    return type.equals(otherType);
  }

  /** Whether it is text in quotes with nothing interpolated. */
  public boolean isQuotedText() {
    return is("StringLiteral") && parts.isEmpty();
  }

  @SuppressWarnings("deprecation") // FreeMarker marks its tree so, to say that it may change.
  private static final class TreeReader {
    private static final Method SYMBOL = method("getNodeTypeSymbol");
    private static final Method COUNT = method("getParameterCount");
    private static final Method VALUE = method("getParameterValue", int.class);
    private static final Method ROLE = method("getParameterRole", int.class);
    private static final Set<String> DECLARING =
        Set.of(
            "assignment target",
            "target loop variable",
            "parameter name",
            "catch-all parameter name",
            "namespace");

    static SyntaxNode read(Template template) {
      try {
        return read(template.getRootTreeNode(), template.getSourceName());
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("FreeMarker's syntax tree cannot be read", e);
      }
    }

    private static SyntaxNode read(TemplateObject node, String file)
        throws ReflectiveOperationException {
      List<String> words = new ArrayList<>();
      List<String> declared = new ArrayList<>();
      List<SyntaxNode> parts = new ArrayList<>();
      for (int i = 0, count = (int) COUNT.invoke(node); i < count; i++) {
        Object parameter = VALUE.invoke(node, i);
        if (parameter instanceof TemplateObject part) {
          parts.add(read(part, file));
        } else if (parameter instanceof String word) {
          words.add(word);
          if (DECLARING.contains(ROLE.invoke(node, i).toString())) {
            declared.add(word);
          }
        }
      }
      if (node instanceof freemarker.core.TemplateElement element) {
        for (Object child : Collections.list((Enumeration<?>) element.children())) {
          parts.add(read((TemplateObject) child, file));
        }
      } else if (words.isEmpty() && node instanceof TemplateScalarModel literal) {
        words.add(text(literal));
      }
      return new SyntaxNode(
          (String) SYMBOL.invoke(node),
          node.getClass().getSimpleName(),
          Place.of(file, node.getBeginLine(), node.getBeginColumn()),
          words,
          declared,
          parts);
    }

    private static String text(TemplateScalarModel literal) {
      try {
        return literal.getAsString();
      } catch (TemplateModelException e) {
        throw new IllegalStateException("A literal has no text", e);
      }
    }

    private static Method method(String name, Class<?>... parameters) {
      try {
        Method method = TemplateObject.class.getDeclaredMethod(name, parameters);
        method.setAccessible(true);
        return method;
      } catch (NoSuchMethodException e) {
        throw new LinkageError("FreeMarker's syntax tree cannot be read", e);
      }
    }
  }
}
