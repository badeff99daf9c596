package org.ratebook.calc;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ratebook.problem.Place;

/** Where a figure's value came from. */
public sealed interface Origin {
  Place place();

  /**
   * What the figure rests on, which decides who may see it. There is no default, so that a new kind
   * of origin cannot publish a secret by saying nothing.
   */
  Basis basis();

  /**
   * A data file, or what is added up or worked out from one.
   *
   * @param source the citation beside the value or, failing that, the model's; may be empty
   * @param extract what was read, if the file is a report such as Form 1 rather than a table
   */
  record Input(String source, Place place, Optional<Extract> extract, Basis basis)
      implements Origin {
    /** A value as a report gives it. */
    public Input(String source, Place place, Optional<Extract> extract) {
      this(source, place, extract, Basis.NOTHING);
    }

    /** A value as it is typed. */
    public Input(String source, Place place) {
      this(source, place, Optional.empty());
    }
  }

  /**
   * The cells of a report that an input cites.
   *
   * @param report whose it is, and for what year
   */
  record Extract(String report, List<Cell> cells) {
    public Extract {
      cells = List.copyOf(cells);
    }

    /** One cell. It has no value if it is blank and its citation allows that. */
    public record Cell(
        String name,
        String description,
        Optional<BigDecimal> value,
        List<String> footnotes,
        Place place) {
      public Cell {
        footnotes = List.copyOf(footnotes);
      }

      /** Such as "207.75.g = 2,192,135,271". */
      public String statement() {
        return name + value.map(its -> " = " + grouped(its)).orElse(" is blank, taken as 0");
      }

      private static String grouped(BigDecimal number) {
        return new Format(Format.Kind.NUMBER, Math.max(0, number.stripTrailingZeros().scale()))
            .inPlainText(number);
      }
    }
  }

  /**
   * A formula, which includes an input fed from another worksheet.
   *
   * @param formula as its author typed it
   */
  record Computed(Term term, String formula, Place place) implements Origin {
    @Override
    public Basis basis() {
      return Basis.of(term.figures());
    }
  }

  /**
   * A cell of the company's own workbook.
   *
   * @param reads the nearest figures under it, whatever unnamed cells lie between
   * @param savedValue a cell under it whose formula could not be evaluated, if there is one
   */
  record Recalculated(Step cell, List<FigureName> reads, Optional<String> savedValue, Place place)
      implements Origin {
    @Override
    public Basis basis() {
      return Basis.of(reads);
    }
  }

  /**
   * A cell or range of a workbook. It is described only on demand, as most never are.
   *
   * @param figure its name in the filing, if it has one
   */
  record Step(
      String address,
      Optional<FigureName> figure,
      Supplier<String> description,
      Supplier<List<Step>> precedents) {}

  /**
   * The filing states it in place of the line's formula.
   *
   * @param basis that of the formula, since a stated value is often its result, rounded
   */
  record Stated(String reason, Place place, Basis basis) implements Origin {}

  /** An origin that rests on no other figure and on no data. */
  sealed interface WithoutBasis extends Origin {
    @Override
    default Basis basis() {
      return Basis.NOTHING;
    }
  }

  /** Replaced for this run alone, with {@code --set}. */
  record Replaced(Place place) implements WithoutBasis {}

  /** Left out of a public version, which keeps neither its value nor how it came about. */
  record Withheld(Place place) implements WithoutBasis {}

  /** A value that a public version shows, though its formula reads figures that are withheld. */
  record Released(Place place) implements WithoutBasis {}

  /** An input that the filing declares it does not have. */
  record Unavailable(String reason, Place place) implements WithoutBasis {}
}
