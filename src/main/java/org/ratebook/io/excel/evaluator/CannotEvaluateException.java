package org.ratebook.io.excel.evaluator;

/** A formula whose value cannot be told. The message is the reason: "it reads another file". */
public final class CannotEvaluateException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CannotEvaluateException(String reason) {
    super(reason, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  static CannotEvaluateException unreadable() {
    return new CannotEvaluateException("Ratebook cannot work out such a formula");
  }
}
