package org.ratebook.io.excel.format;

/** Thrown when we cannot tell what Excel would show, or when it would show only ####. */
public final class UnsupportedFormatException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The reason goes on from "the format", as in "has more than four sections". */
  UnsupportedFormatException(String reason) {
    super(reason);
  }
}
