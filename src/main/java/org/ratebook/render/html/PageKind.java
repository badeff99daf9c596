package org.ratebook.render.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** What a page is for, which decides its style sheet and how much it may rearrange. */
enum PageKind {
  /** To be compared with the paper, so it adds and moves nothing. */
  PROOF("page.css"),
  /** To be read on any screen: its contents are links, and wide tables are cut and can scroll. */
  POSTING("posting.css");

  private final String resource;

  PageKind(String resource) {
    this.resource = resource;
  }

  String styleSheet() {
    try (InputStream css = Objects.requireNonNull(PageKind.class.getResourceAsStream(resource))) {
      return new String(css.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
