package org.ratebook.io.yaml;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** What a record of settings can say to {@link YamlBinder} besides Jackson's own annotations. */
public final class Yaml {
  private Yaml() {}

  /** The group survives a mistake, so that what rests on the rest of it is still checked. */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Recovers {
    /** Whether a wrong value is left out too, and not only an unknown key. */
    boolean fromValues() default false;
  }

  /** The type is the first of these records whose first key is given. */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Variants {
    Class<? extends Record>[] value();

    /** The type of a group that has none of those keys. */
    Class<? extends Record> otherwise();
  }

  /** One value may stand for a group that has only this key. */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Shorthand {
    String value();
  }

  /** The type's own {@code JsonCreator} takes a list or a group as well as one value. */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface AnyShape {}

  /** The largest that a whole number may be. */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface AtMost {
    int value();
  }

  /** Values that an editor should offer. */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Examples {
    String[] value();
  }
}
