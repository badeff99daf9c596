package org.ratebook.io.word;

import java.util.List;
import java.util.stream.Stream;

/**
 * Word formatting with the styles that it inherits from. The first to have a property decides it.
 */
record InheritedFormatting(List<WordElement> layers) {
  static InheritedFormatting of(WordElement layer) {
    return new InheritedFormatting(List.of(layer));
  }

  InheritedFormatting over(InheritedFormatting lower) {
    return new InheritedFormatting(Stream.concat(layers.stream(), lower.layers.stream()).toList());
  }

  /** The layers of one group of properties, such as those of numbering. */
  InheritedFormatting within(String group) {
    return new InheritedFormatting(
        layers.stream().map(layer -> layer.child(group)).filter(WordElement::exists).toList());
  }

  WordElement get(String name) {
    for (WordElement layer : layers) {
      WordElement property = layer.child(name);
      if (property.exists()) {
        return property;
      }
    }
    return WordElement.ABSENT;
  }

  /** The first layer that has any of the attributes, each of which is inherited by itself. */
  WordElement having(String... attributes) {
    return layers.stream()
        .filter(layer -> Stream.of(attributes).anyMatch(layer.attributes()::containsKey))
        .findFirst()
        .orElse(WordElement.ABSENT);
  }
}
