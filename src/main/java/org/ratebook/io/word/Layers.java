package org.ratebook.io.word;

import java.util.List;
import java.util.stream.Stream;

/** Formatting in layers, of which the first that has a property decides it. */
record Layers(List<Tag> layers) {
  static Layers of(Tag layer) {
    return new Layers(List.of(layer));
  }

  Layers over(Layers lower) {
    return new Layers(Stream.concat(layers.stream(), lower.layers.stream()).toList());
  }

  /** The layers of one group of properties, such as those of numbering. */
  Layers within(String group) {
    return new Layers(
        layers.stream().map(layer -> layer.child(group)).filter(Tag::exists).toList());
  }

  Tag get(String name) {
    for (Tag layer : layers) {
      Tag property = layer.child(name);
      if (property.exists()) {
        return property;
      }
    }
    return Tag.ABSENT;
  }

  /** The first layer that has any of the attributes, each of which is inherited by itself. */
  Tag having(String... attributes) {
    return layers.stream()
        .filter(layer -> Stream.of(attributes).anyMatch(layer.attributes()::containsKey))
        .findFirst()
        .orElse(Tag.ABSENT);
  }
}
