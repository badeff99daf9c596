package org.ratebook.io.excel.evaluator;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.io.excel.ExcelExpression;

/** Every function and operator, by name. */
final class FunctionRegistry {

  private static final Set<String> CHANGEABLE =
      Set.of("NOW", "TODAY", "RAND", "RANDBETWEEN", "RANDARRAY");
  private static final Map<String, FunctionDefinition> OWN =
      Stream.of(
              Operators.all(),
              MathFunctions.all(),
              AggregateFunctions.all(),
              StatisticalFunctions.all(),
              ConditionalFunctions.all(),
              LogicalFunctions.all(),
              LookupFunctions.all(),
              ReferenceFunctions.all(),
              TextFunctions.all(),
              DateFunctions.all(),
              AnnuityFunctions.all(),
              CashFlowFunctions.all(),
              DepreciationFunctions.all())
          .flatMap(List::stream)
          .collect(Collectors.toUnmodifiableMap(FunctionDefinition::name, function -> function));

  private FunctionRegistry() {}

  static FunctionDefinition named(String name) {
    FunctionDefinition own = OWN.get(name);
    if (own != null) {
      return own;
    }
    if (CHANGEABLE.contains(name)) {
      throw new CannotEvaluateException(name + " would differ from one run to the next");
    }
    if (name.equals(ExcelExpression.Application.GOOGLE_STAND_IN)) {
      throw new CannotEvaluateException("it stands in for a function of Google Sheets");
    }
    return PoiFunctions.named(name);
  }
}
