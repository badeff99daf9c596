package org.ratebook.io.yaml;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.PropertyMetadata;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ratebook.problem.Place;

/** One key of a group of settings, as the component of a record describes it. */
public record SettingKey(
    String name, JavaType type, PropertyMetadata about, RecordComponent component) {
  /** The keys of a record, in order. A component of type {@link Place} is not a key. */
  public static List<SettingKey> of(Class<?> group) {
    return KEYS.get(group);
  }

  private static final ClassValue<List<SettingKey>> KEYS =
      new ClassValue<>() {
        @Override
        protected List<SettingKey> computeValue(Class<?> group) {
          return keysOf(group);
        }
      };

  private static List<SettingKey> keysOf(Class<?> group) {
    SortedMap<Integer, SettingKey> keys = new TreeMap<>();
    for (BeanPropertyDefinition property : YamlBinder.describe(group).findProperties()) {
      JavaType type = property.getPrimaryType();
      if (property.hasConstructorParameter() && !type.hasRawClass(Place.class)) {
        int index = property.getConstructorParameter().getIndex();
        RecordComponent component = group.getRecordComponents()[index];
        keys.put(
            index, new SettingKey(property.getName(), type, property.getMetadata(), component));
      }
    }
    return List.copyOf(keys.values());
  }

  public static List<String> names(Class<?> group) {
    return of(group).stream().map(SettingKey::name).toList();
  }

  /** The values that a record of settings has been given, by their keys. */
  public static Map<String, Object> valuesOf(Record settings) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (SettingKey key : of(settings.getClass())) {
      Object value = key.valueIn(settings);
      Optional<?> given = value instanceof Optional<?> optional ? optional : Optional.of(value);
      given.ifPresent(present -> values.put(key.name, present));
    }
    return values;
  }

  private Object valueIn(Record settings) {
    try {
      return component.getAccessor().invoke(settings);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Whether a type is a group of keys, rather than one value that a method of its own reads. */
  static boolean isGroup(Class<?> type) {
    return type.isRecord()
        && !NodeDeserializers.reads(type)
        && Stream.of(type.getDeclaredMethods())
            .noneMatch(method -> method.isAnnotationPresent(JsonCreator.class));
  }

  public String description() {
    return about.getDescription();
  }

  /** What is read if the key is left out, as it would be typed. */
  public Optional<String> defaultText() {
    return Optional.ofNullable(about.getDefaultValue());
  }

  public boolean isRequired() {
    Class<?> raw = type.getRawClass();
    boolean mayBeEmpty =
        raw == Optional.class
            || raw == boolean.class
            || type.isContainerType()
            || (isGroup(raw) && of(raw).stream().noneMatch(SettingKey::isRequired));
    return about.isRequired() || (defaultText().isEmpty() && !mayBeEmpty);
  }

  /** The largest that a whole number under this key may be. */
  int limit() {
    Yaml.AtMost most = component.getAnnotation(Yaml.AtMost.class);
    return most == null ? Integer.MAX_VALUE : most.value();
  }
}
