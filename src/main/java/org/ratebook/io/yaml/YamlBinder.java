package org.ratebook.io.yaml;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.POJONode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/**
 * Binds YAML to records through Jackson Databind, reporting every mistake with its place.
 *
 * <p>A record's components are its keys, in snake case. Databind is handed each {@link Node} whole,
 * as an embedded object, since its own tokens have no places and stop at the first mistake.
 */
public final class YamlBinder {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(DeserializationFeature.WRAP_EXCEPTIONS)
          .addModule(new NodeDeserializers())
          .build();

  private final Problems reported;
  private final boolean recovering;
  private final int limit;

  private YamlBinder(Problems reported, boolean recovering, int limit) {
    this.reported = reported;
    this.recovering = recovering;
    this.limit = limit;
  }

  /**
   * Mistakes in a part that is {@link Fallible} or that {@link Yaml.Recovers} are added to the
   * problems. Any others are thrown, all together.
   */
  public static <T> T bind(Node node, Class<T> type, Problems problems) {
    return type.cast(new YamlBinder(problems, false, 0).bind(node, MAPPER.constructType(type)));
  }

  /** The same for some of a group's keys, where several records share one group. */
  public static <T> T bindPart(Mapping group, Class<T> type, Problems problems) {
    List<String> keys = SettingKey.names(type);
    List<Mapping.Field> own =
        group.fields().stream().filter(field -> keys.contains(field.key().value())).toList();
    return bind(new Mapping(own, group.place()), type, problems);
  }

  static BeanDescription describe(Class<?> group) {
    return MAPPER.getDeserializationConfig().introspect(MAPPER.constructType(group));
  }

  Object bind(Node node, JavaType type) {
    try {
      return MAPPER
          .readerFor(type)
          .withAttribute(YamlBinder.class, this)
          .readValue(new POJONode(node));
    } catch (IOException e) {
      if (e.getCause() instanceof ProblemException problem) {
        throw problem;
      }
      throw new UncheckedIOException(e);
    }
  }

  int count(Node node) {
    return node.count(limit);
  }

  Fallible<Object> fallible(Node node, JavaType type) {
    YamlBinder strict = new YamlBinder(reported, false, limit);
    return new Fallible<>(reported.attempt(() -> strict.bind(node, type)), node);
  }

  /** Reads each item, so that a mistake in one does not hide those in the next. */
  <A, B> List<B> each(List<A> items, Function<A, B> reading) {
    Problems found = new Problems();
    List<B> read = found.each(items, reading);
    if (!recovering && read.size() < items.size()) {
      throw new ProblemException(found.all());
    }
    found.all().forEach(reported::add);
    return read;
  }

  Map<Object, Object> map(Node node, JavaType keys, JavaType values) {
    Map<Object, Object> map = new LinkedHashMap<>();
    each(
            node.mapping().fields(),
            field -> Map.entry(bind(field.key(), keys), bind(field.value(), values)))
        .forEach(entry -> map.put(entry.getKey(), entry.getValue()));
    return Collections.unmodifiableMap(map);
  }

  Object variant(Node node, Class<?> type) {
    Mapping group = expanded(node, type);
    Yaml.Variants variants = type.getAnnotation(Yaml.Variants.class);
    Class<? extends Record> chosen =
        Stream.of(variants.value())
            .filter(variant -> group.has(SettingKey.names(variant).get(0)))
            .findFirst()
            .orElse(variants.otherwise());
    return bind(group, MAPPER.constructType(chosen));
  }

  private static Mapping expanded(Node node, Class<?> type) {
    Yaml.Shorthand key = type.getAnnotation(Yaml.Shorthand.class);
    return key == null || node instanceof Mapping ? node.mapping() : Mapping.of(key.value(), node);
  }

  /** The arguments of a record's constructor. */
  Object[] arguments(Node node, Class<?> type) {
    Mapping group = expanded(node, type);
    Yaml.Recovers recovers = type.getAnnotation(Yaml.Recovers.class);
    boolean fromValues = recovers != null && recovers.fromValues();
    Problems fatal = new Problems();
    group.reportOthers(SettingKey.names(type), recovers == null ? fatal : reported);
    // A missing key is not reported beside an unknown one, which is most likely its misspelling.
    fatal.throwIfErrors();
    List<Object> values = new ArrayList<>();
    for (SettingKey key : SettingKey.of(type)) {
      YamlBinder binder = new YamlBinder(reported, fromValues, key.limit());
      (fromValues ? reported : fatal)
          .attempt(() -> binder.value(key, group))
          .or(() -> fromValues ? standIn(key, group.place()) : Optional.empty())
          .ifPresent(values::add);
    }
    if (values.size() < SettingKey.of(type).size()) {
      throw new ProblemException(fatal.all());
    }
    Iterator<Object> next = values.iterator();
    return Stream.of(type.getRecordComponents())
        .map(component -> component.getType() == Place.class ? group.place() : next.next())
        .toArray();
  }

  private Object value(SettingKey key, Mapping group) {
    return group.has(key.name()) || key.isRequired()
        ? bind(group.get(key.name()), key.type())
        : whenAbsent(key, group.place());
  }

  private Object whenAbsent(SettingKey key, Place group) {
    if (key.type().hasRawClass(Optional.class)) {
      return Optional.empty();
    }
    String blank = key.type().hasRawClass(boolean.class) ? "no" : "";
    return bind(new Node.Scalar(key.defaultText().orElse(blank), group), key.type());
  }

  /** What takes the place of a value that has an error. Nothing is written from it. */
  private static Optional<Object> standIn(SettingKey key, Place group) {
    if (key.type().hasRawClass(Fallible.class)) {
      return Optional.of(new Fallible<>(Optional.empty(), new Node.Scalar("", group)));
    }
    Problems ignored = new Problems();
    YamlBinder binder = new YamlBinder(ignored, true, key.limit());
    return key.isRequired() && key.type().hasRawClass(String.class)
        ? Optional.of("")
        : ignored.attempt(() -> binder.whenAbsent(key, group));
  }

  /** Lets a record report what is wrong with its keys taken together. */
  Object checked(Object settings) {
    if (settings instanceof SelfChecking checking) {
      checking.check(reported);
    }
    return settings;
  }

  /** Settings that are usable although they break a rule. Others throw from their constructor. */
  public interface SelfChecking {
    void check(Problems problems);
  }
}
