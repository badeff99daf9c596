package org.ratebook.io.excel.format;

/** Thrown when a number format is not understood, or when Excel would show only ####. */
public final class UnsupportedFormatException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The reason goes on from "the format", as in "has more than four sections". */
  UnsupportedFormatException(String reason) {
    super(reason);
  }
}
