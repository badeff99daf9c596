package org.ratebook.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.junit.jupiter.api.Test;

class VisitorTest {
  @Test
  void aBlockVisitorMustHandleEveryKindOfBlock() {
    assertExhaustive(Block.Visitor.class, Block.class);
  }

  @Test
  void anInlineVisitorMustHandleEveryKindOfInline() {
    assertExhaustive(Inline.Visitor.class, Inline.class);
  }

  private static void assertExhaustive(Class<?> visitor, Class<?> sealed) {
    List<Method> methods = List.of(visitor.getMethods());
    assertThat(methods).allMatch(method -> Modifier.isAbstract(method.getModifiers()));
    assertThat(methods)
        .<Class<?>>map(method -> method.getParameterTypes()[0])
        .containsExactlyInAnyOrder(sealed.getPermittedSubclasses());
  }
}
