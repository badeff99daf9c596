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
import java.util.Map;
import java.util.Set;
import org.ratebook.problem.Place;
import org.ratebook.template.engine.SyntaxNode.Type;

/**
 * Copies FreeMarker's syntax tree into {@link SyntaxNode}s, by reflection.
 *
 * <p>FreeMarker has no public way to read an expression, and no setting that turns off {@code
 * ?eval} or {@code .now}. Each private name is looked up as this class loads, so under a version
 * that lacks one no template runs at all.
 */
@SuppressWarnings("deprecation") // FreeMarker marks its tree so, to say that it may change.
final class SyntaxTreeReader {
  private static final String UNREADABLE = "This version of FreeMarker has another syntax tree";
  private static final Method SYMBOL = method("getNodeTypeSymbol");
  private static final Method COUNT = method("getParameterCount");
  private static final Method VALUE = method("getParameterValue", int.class);
  private static final Method ROLE = method("getParameterRole", int.class);

  private static final Map<Class<?>, Type> TYPES =
      Map.ofEntries(
          type("TextBlock", Type.TEXT),
          type("StringLiteral", Type.STRING),
          type("NumberLiteral", Type.NUMBER),
          type("Identifier", Type.VARIABLE),
          type("BuiltinVariable", Type.SPECIAL_VARIABLE),
          type("Dot", Type.DOT),
          type("DotBeforeMethodCall", Type.DOT),
          type("DynamicKeyName", Type.BRACKETS),
          type("DynamicKeyNameBeforeMethodCall", Type.BRACKETS),
          type("ParentheticalExpression", Type.PARENTHESES),
          type("MethodCall", Type.CALL),
          type("ComparisonExpression", Type.COMPARISON),
          type("Range", Type.RANGE),
          type("LocalLambdaExpression", Type.LAMBDA),
          type("IteratorBlock", Type.LIST),
          type("Items", Type.ITEMS),
          type("Macro", Type.MACRO));

  private static final Set<String> DECLARING_ROLES =
      Set.of(
          "assignment target",
          "target loop variable",
          "parameter name",
          "catch-all parameter name",
          "namespace");

  private SyntaxTreeReader() {}

  static SyntaxNode read(Template template) {
    try {
      return read(template.getRootTreeNode(), template.getSourceName());
    } catch (ReflectiveOperationException | TemplateModelException e) {
      throw new LinkageError(UNREADABLE, e);
    }
  }

  private static SyntaxNode read(TemplateObject node, String file)
      throws ReflectiveOperationException, TemplateModelException {
    List<String> words = new ArrayList<>();
    List<String> declared = new ArrayList<>();
    List<SyntaxNode> parts = new ArrayList<>();
    for (int i = 0, count = (int) COUNT.invoke(node); i < count; i++) {
      Object parameter = VALUE.invoke(node, i);
      if (parameter instanceof TemplateObject part) {
        parts.add(read(part, file));
      } else if (parameter instanceof String word) {
        words.add(word);
        if (DECLARING_ROLES.contains(ROLE.invoke(node, i).toString())) {
          declared.add(word);
        }
      }
    }
    if (node instanceof freemarker.core.TemplateElement element) {
      for (Object child : Collections.list((Enumeration<?>) element.children())) {
        parts.add(read((TemplateObject) child, file));
      }
    } else if (words.isEmpty() && node instanceof TemplateScalarModel literal) {
      words.add(literal.getAsString());
    }
    Type type = TYPES.getOrDefault(node.getClass(), Type.OTHER);
    Place place = Place.of(file, node.getBeginLine(), node.getBeginColumn());
    return new SyntaxNode(type, (String) SYMBOL.invoke(node), place, words, declared, parts);
  }

  private static Map.Entry<Class<?>, Type> type(String className, Type type) {
    try {
      return Map.entry(Class.forName("freemarker.core." + className), type);
    } catch (ClassNotFoundException e) {
      throw new LinkageError(UNREADABLE, e);
    }
  }

  private static Method method(String name, Class<?>... parameters) {
    try {
      Method method = TemplateObject.class.getDeclaredMethod(name, parameters);
      method.setAccessible(true);
      return method;
    } catch (NoSuchMethodException e) {
      throw new LinkageError(UNREADABLE, e);
    }
  }
}
