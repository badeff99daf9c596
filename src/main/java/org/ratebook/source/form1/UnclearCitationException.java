package org.ratebook.source.form1;

/** Says why a printed citation does not surely give one number. */
final class UnclearCitationException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String reason;

  /** The reason is a lower-case clause that can follow "but". */
  UnclearCitationException(String reason) {
    super(reason);
    this.reason = reason;
  }

  String reason() {
    return reason;
  }
}
