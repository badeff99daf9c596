package org.ratebook.io.yaml;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapType;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.ValueParser;

/** Tells Databind how each type of setting is read from a {@link Node}. */
final class NodeDeserializers extends SimpleModule {
  private static final Map<Class<?>, Function<Node, Object>> VALUES =
      Map.of(
          Node.class, node -> node,
          Node.Scalar.class, node -> new Node.Scalar(node.text(), node.place()),
          String.class, Node::text,
          boolean.class, Node::flag,
          Boolean.class, Node::flag,
          BigDecimal.class, node -> ValueParser.number(node.text(), node.place()),
          LocalDate.class, node -> ValueParser.date(node.text(), node.place()),
          Format.class, node -> Format.parse(node.text(), node.place()),
          FigureName.class, node -> FigureName.parse(node.text(), node.place()));

  /** Whether a type is read as one value, although it may be a record. */
  static boolean reads(Class<?> type) {
    return VALUES.containsKey(type) || type == Located.class || type == Fallible.class;
  }

  @Override
  public void setupModule(SetupContext context) {
    context.addDeserializers(new Finder());
  }

  private interface Reading {
    Object read(Node node, YamlBinder binder, DeserializationContext context) throws IOException;
  }

  private static JsonDeserializer<Object> deserializer(Reading reading) {
    return new JsonDeserializer<>() {
      @Override
      public Object deserialize(JsonParser parser, DeserializationContext context)
          throws IOException {
        return reading.read(
            (Node) parser.getEmbeddedObject(),
            (YamlBinder) context.getAttribute(YamlBinder.class),
            context);
      }

      @Override
      public boolean isCachable() {
        return true;
      }
    };
  }

  private static JsonDeserializer<Object> deserializer(
      BiFunction<Node, YamlBinder, Object> reading) {
    return deserializer((node, binder, context) -> reading.apply(node, binder));
  }

  private static final class Finder extends Deserializers.Base {
    /** Null leaves the type to Databind, which calls its {@code JsonCreator} with the node. */
    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription description) {
      Class<?> raw = type.getRawClass();
      Function<Node, Object> value = VALUES.get(raw);
      JavaType inner = type.containedTypeOrUnknown(0);
      if (value != null) {
        return deserializer((node, binder) -> value.apply(node));
      } else if (raw == int.class || raw == Integer.class) {
        return deserializer((node, binder) -> binder.count(node));
      } else if (raw == Optional.class) {
        return deserializer((node, binder) -> Optional.of(binder.bind(node, inner)));
      } else if (raw == Located.class) {
        return deserializer(
            (node, binder) -> new Located<>(binder.bind(node, inner), node.place()));
      } else if (raw == Fallible.class) {
        return deserializer((node, binder) -> binder.fallible(node, inner));
      } else if (raw.isAnnotationPresent(Yaml.Variants.class)) {
        return deserializer((node, binder) -> binder.variant(node, raw));
      }
      return SettingKey.isGroup(raw) ? group(raw, description) : null;
    }

    private static JsonDeserializer<Object> group(Class<?> type, BeanDescription description) {
      return deserializer(
          (node, binder, context) -> {
            ValueInstantiator creator =
                context.getFactory().findValueInstantiator(context, description);
            return binder.checked(
                creator.createFromObjectWith(context, binder.arguments(node, type)));
          });
    }

    @Override
    public JsonDeserializer<?> findEnumDeserializer(
        Class<?> type, DeserializationConfig config, BeanDescription description) {
      return deserializer(
          (node, binder) -> Choices.read(node, (Enum<?>[]) type.getEnumConstants()));
    }

    @Override
    public JsonDeserializer<?> findCollectionDeserializer(
        CollectionType type,
        DeserializationConfig config,
        BeanDescription description,
        @Nullable TypeDeserializer subtypes,
        @Nullable JsonDeserializer<?> elements) {
      return deserializer(
          (node, binder) ->
              binder.each(node.items(), item -> binder.bind(item, type.getContentType())));
    }

    @Override
    public JsonDeserializer<?> findMapDeserializer(
        MapType type,
        DeserializationConfig config,
        BeanDescription description,
        @Nullable KeyDeserializer keys,
        @Nullable TypeDeserializer subtypes,
        @Nullable JsonDeserializer<?> values) {
      return deserializer(
          (node, binder) -> binder.map(node, type.getKeyType(), type.getContentType()));
    }
  }
}
