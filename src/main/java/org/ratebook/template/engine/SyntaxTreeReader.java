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
import org.ratebook.template.engine.SyntaxNode.NodeType;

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

  private static final Map<Class<?>, NodeType> TYPES =
      Map.ofEntries(
          type("TextBlock", NodeType.TEXT),
          type("StringLiteral", NodeType.STRING),
          type("NumberLiteral", NodeType.NUMBER),
          type("Identifier", NodeType.VARIABLE),
          type("BuiltinVariable", NodeType.SPECIAL_VARIABLE),
          type("Dot", NodeType.DOT),
          type("DotBeforeMethodCall", NodeType.DOT),
          type("DynamicKeyName", NodeType.BRACKETS),
          type("DynamicKeyNameBeforeMethodCall", NodeType.BRACKETS),
          type("ParentheticalExpression", NodeType.PARENTHESES),
          type("MethodCall", NodeType.CALL),
          type("ComparisonExpression", NodeType.COMPARISON),
          type("Range", NodeType.RANGE),
          type("LocalLambdaExpression", NodeType.LAMBDA),
          type("IteratorBlock", NodeType.LIST),
          type("Items", NodeType.ITEMS),
          type("Macro", NodeType.MACRO));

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
    NodeType type = TYPES.getOrDefault(node.getClass(), NodeType.OTHER);
    Place place = Place.of(file, node.getBeginLine(), node.getBeginColumn());
    return new SyntaxNode(type, (String) SYMBOL.invoke(node), place, words, declared, parts);
  }

  private static Map.Entry<Class<?>, NodeType> type(String className, NodeType type) {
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
