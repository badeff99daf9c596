package org.ratebook.config;

import java.util.List;
import java.util.Optional;
import org.ratebook.document.Restriction;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Located;
import org.ratebook.problem.Place;

/**
 * One document wanted, with its exhibit number counted and its defaults filled in.
 *
 * @param exhibit its number as printed, if it is an exhibit
 * @param text the file that holds its words, unless it is only worksheets or tariff records
 * @param sponsors the names of the exhibits that its witness sponsors
 * @param confidential why the public version leaves all of it out, if it does
 */
public record DocumentEntry(
    String name,
    String title,
    String layout,
    Optional<String> exhibit,
    Optional<String> text,
    List<String> worksheets,
    Optional<TariffPages> tariff,
    Optional<String> attachment,
    Optional<Party.Person> witness,
    List<String> sponsors,
    Optional<Restriction> confidential,
    Place place) {

  /**
   * The tariff records that a document prints.
   *
   * @param records their names, or none for all that are filed
   */
  public record TariffPages(DocumentSettings.TariffForm form, List<String> records, Place place) {}

  static DocumentEntry of(Identifier name, DocumentSettings given, Optional<String> exhibit) {
    List<String> records = given.records().map(Located::value).orElse(List.of());
    Optional<Place> listedAt = given.records().map(Located::place);
    Optional<TariffPages> tariff =
        given
            .tariff()
            .map(form -> new TariffPages(form.value(), records, listedAt.orElse(form.place())));
    boolean covers = tariff.isPresent() || given.attachment().isPresent();
    boolean needsText = given.worksheets().isEmpty() && !covers;
    return new DocumentEntry(
        name.value(),
        given.title(),
        given.layout().orElse(exhibit.isPresent() || covers ? "exhibit" : "report"),
        exhibit,
        needsText ? Optional.of(given.text().orElse("text/" + name.value() + ".md")) : given.text(),
        Identifier.values(given.worksheets()),
        tariff,
        given.attachment(),
        given.witness(),
        Identifier.values(given.sponsors()),
        given.confidential().map(Located::value),
        name.place());
  }
}
