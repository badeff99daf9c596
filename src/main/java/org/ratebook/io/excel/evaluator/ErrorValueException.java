package org.ratebook.io.excel.evaluator;

import java.util.function.Supplier;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** Ends a function with one of Excel's error values, which becomes the function's result. */
final class ErrorValueException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int code;

  ErrorValueException(ErrorEval error) {
    super(null, null, false, false);
    this.code = error.getErrorCode();
  }

  static void require(boolean condition, ErrorEval otherwise) {
    if (!condition) {
      throw new ErrorValueException(otherwise);
    }
  }

  /** What the work gives, or the error value that ended it. */
  static ValueEval caught(Supplier<ValueEval> work) {
    try {
      return work.get();
    } catch (ErrorValueException e) {
      return ErrorEval.valueOf(e.code);
    }
  }
}
