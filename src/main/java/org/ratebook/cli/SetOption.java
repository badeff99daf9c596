package org.ratebook.cli;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.filing.FigureOverride;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --set}, for every command that loads a filing. */
final class SetOption {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      converter = Converter.class,
      description = "Replace a figure, input or computed, for this run only. May be repeated.")
  private List<FigureOverride> overrides = new ArrayList<>();

  List<FigureOverride> overrides() {
    return overrides;
  }

  static final class Converter implements ITypeConverter<FigureOverride> {
    @Override
    public FigureOverride convert(String written) {
      return FigureOverride.parse(written)
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "\""
                          + written
                          + "\" is not a name and a value, as in distribution.roe=10.5%"));
    }
  }
}
