package org.ratebook.calc.model;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.calc.Names;
import org.ratebook.problem.Place;

/**
 * A data file as text, before any model has given its columns a meaning.
 *
 * @param study for a table that is worked out, what from; tables of one study add up to each other
 */
public record DataTable(
    Place file, List<Cell> headings, List<List<Cell>> rows, Optional<String> study) {
  public DataTable {
    headings = List.copyOf(headings);
    rows = List.copyOf(rows);
  }

  /** A table as it is typed. */
  public DataTable(Place file, List<Cell> headings, List<List<Cell>> rows) {
    this(file, headings, rows, Optional.empty());
  }

  /** The same table, as one of the results of a study. */
  public DataTable resultOf(String name) {
    return new DataTable(file, headings, rows, Optional.of(name));
  }

  /** One cell, without its surrounding spaces. Each row has one for each heading. */
  public record Cell(String text, Place place) {}

  /** Text without what copying and pasting leave in it: odd spaces, and accents set apart. */
  public static String tidy(String text) {
    String spaced = text.replace('\u00a0', ' ').replace('\u202f', ' ').replace("\u200b", "");
    return Normalizer.normalize(spaced, Normalizer.Form.NFC).strip();
  }

  /** The headings as names: "Billing Demand (kW)" is billing_demand_kw. */
  public List<String> columnNames() {
    return headings.stream().map(heading -> Names.ofHeading(heading.text())).toList();
  }

  /** A row of cells that all come from one place. */
  public static List<Cell> row(Place place, Stream<String> texts) {
    return texts.map(text -> new Cell(text, place)).toList();
  }

  public static List<Cell> row(Place place, String... texts) {
    return row(place, Stream.of(texts));
  }
}
