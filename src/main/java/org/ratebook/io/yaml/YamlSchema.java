package org.ratebook.io.yaml;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ratebook.calc.Format;

/** Derives the JSON Schema of a YAML file from the records that it is bound to. */
public final class YamlSchema {
  private static final String NAME = "^[a-z][a-z0-9_]*$";
  private static final List<Object> FLAGS =
      List.of("yes", "no", true, false, "Yes", "No", "YES", "NO");

  private final Map<String, Object> definitions = new TreeMap<>();

  /** The schema of a whole file, given that of its top level. */
  public byte[] file(String title, Map<String, Object> top) {
    Map<String, Object> schema =
        of("$schema", "http://json-schema.org/draft-07/schema#", "title", title);
    schema.putAll(top);
    schema.put("definitions", definitions);
    try {
      DefaultPrettyPrinter layout =
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
      return new ObjectMapper().writer(layout).writeValueAsBytes(schema);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A group that takes these keys and no others.
   *
   * @param given schemas for the keys whose values are not bound along with the group
   */
  public Map<String, Object> group(
      List<SettingKey> keys,
      Predicate<SettingKey> required,
      Map<String, Map<String, Object>> given) {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (SettingKey key : keys) {
      Map<String, Object> property = of("description", key.description());
      property.putAll(given.getOrDefault(key.name(), value(key.type(), key.limit())));
      key.defaultText().ifPresent(text -> property.put("default", text));
      Optional.ofNullable(key.component().getAnnotation(Yaml.Examples.class))
          .ifPresent(examples -> property.put("examples", examples.value()));
      properties.put(key.name(), property);
    }
    List<String> needed = keys.stream().filter(required).map(SettingKey::name).toList();
    Object type = needed.isEmpty() ? List.of("object", "null") : "object";
    return of(
        "type", type, "required", needed, "additionalProperties", false, "properties", properties);
  }

  public Map<String, Object> group(Class<?> type) {
    return group(SettingKey.of(type), SettingKey::isRequired, Map.of());
  }

  /** A group, or else yes or no. */
  public Map<String, Object> flagOr(Class<?> group) {
    return ifType(List.of("object", "null"), reference(group), of("enum", FLAGS));
  }

  /** One schema for a group that has a key, and another for any other. */
  public static Map<String, Object> ifHas(String key, Object then, Object otherwise) {
    return of(
        "if", of("type", "object", "required", List.of(key)), "then", then, "else", otherwise);
  }

  /** A group whose keys are names of the user's choosing. */
  public static Map<String, Object> byName(Object each) {
    return of(
        "type", List.of("object", "null"), "propertyNames", name(), "additionalProperties", each);
  }

  public static Map<String, Object> names() {
    return oneOrMore(name());
  }

  private static Map<String, Object> name() {
    return matching(NAME, "A name has small letters, digits and _, and starts with a letter.");
  }

  private Map<String, Object> value(JavaType type, int limit) {
    Class<?> raw = type.getRawClass();
    if (raw == Optional.class || raw == Located.class || raw == Fallible.class) {
      return value(type.containedType(0), limit);
    } else if (type.isCollectionLikeType()) {
      return oneOrMore(value(type.getContentType(), limit));
    } else if (type.isMapLikeType()) {
      Map<String, Object> group = byName(value(type.getContentType(), limit));
      if (!type.getKeyType().hasRawClass(Identifier.class)) {
        group.remove("propertyNames");
      }
      return group;
    } else if (SettingKey.isGroup(raw) || raw.isAnnotationPresent(Yaml.Variants.class)) {
      return reference(raw);
    }
    return scalar(raw, limit);
  }

  private Map<String, Object> reference(Class<?> type) {
    String name = type.getName().substring(type.getPackageName().length() + 1).replace('$', '.');
    if (!definitions.containsKey(name)) {
      Yaml.Variants variants = type.getAnnotation(Yaml.Variants.class);
      Map<String, Object> group = variants == null ? group(type) : variants(variants);
      definitions.put(
          name,
          type.isAnnotationPresent(Yaml.Shorthand.class)
              ? ifType("object", group, textOrNothing())
              : group);
    }
    return of("$ref", "#/definitions/" + name);
  }

  private Map<String, Object> variants(Yaml.Variants variants) {
    Map<String, Object> choice =
        SettingKey.isGroup(variants.otherwise()) ? reference(variants.otherwise()) : of();
    for (int i = variants.value().length - 1; i >= 0; i--) {
      Class<?> variant = variants.value()[i];
      choice = ifHas(SettingKey.names(variant).get(0), reference(variant), choice);
    }
    return choice;
  }

  private static Map<String, Object> scalar(Class<?> type, int limit) {
    if (type == boolean.class || type == Boolean.class) {
      return of("enum", FLAGS);
    } else if (type == int.class || type == Integer.class) {
      List<String> types = List.of("integer", "string");
      return of("type", types, "minimum", 0, "maximum", limit, "pattern", "^[0-9]+$");
    } else if (type.isEnum()) {
      return of(
          "enum",
          Stream.of(type.getEnumConstants()).map(each -> Choices.inWords((Enum<?>) each)).toList());
    } else if (type == Identifier.class) {
      return name();
    } else if (type == Format.class) {
      return matching(
          "^((dollars|number|percent)( +([0-9]|1[0-2]))?|year|date)$",
          "Write dollars, number or percent, with up to 12 decimals if you wish; or year or date.");
    }
    // A bare node, or a type that reads its own, may have any shape.
    return type == Node.class || type.isAnnotationPresent(Yaml.AnyShape.class)
        ? of()
        : of("type", List.of("string", "number", "boolean"));
  }

  private static Map<String, Object> textOrNothing() {
    return of("type", List.of("string", "number", "boolean", "null"));
  }

  private static Map<String, Object> matching(String pattern, String hint) {
    return of("type", "string", "pattern", pattern, "patternErrorMessage", hint);
  }

  private static Map<String, Object> oneOrMore(Map<String, Object> item) {
    return ifType(List.of("array", "null"), of("items", item), item);
  }

  private static Map<String, Object> ifType(Object type, Object then, Object otherwise) {
    return of("if", of("type", type), "then", then, "else", otherwise);
  }

  private static Map<String, Object> of(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }
}
