package org.ratebook.input.filing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.document.Restriction;
import org.ratebook.input.calendar.Protocols;
import org.ratebook.input.etariff.Etariff;
import org.ratebook.input.model.WorksheetsReader;
import org.ratebook.problem.Place;

/**
 * What filing.yaml says.
 *
 * @param example whether every page is marked as an example
 * @param terms wording that is used in more than one place
 * @param worksheets with the filing's dates as the last of them
 * @param submissions the names of the further papers that the folder yields
 */
public record FilingFile(
    String title,
    Kind kind,
    boolean example,
    Optional<String> docket,
    Parties parties,
    Set<Waiver> waivers,
    Map<String, String> terms,
    WorksheetsReader.Plans worksheets,
    Optional<Protocols> calendar,
    Optional<Tariff> tariff,
    Etariff etariff,
    Optional<Notice> notice,
    List<DocumentEntry> documents,
    Optional<PostingPlan> posting,
    List<Audience> customers,
    Review review,
    Carryover carryover,
    Confidential confidential,
    List<String> submissions,
    Place place) {

  /** The name of the file, in a filing's folder. */
  public static final String NAME = "filing.yaml";

  public FilingFile withDocuments(List<DocumentEntry> others) {
    return new FilingFile(
        title,
        kind,
        example,
        docket,
        parties,
        waivers,
        terms,
        worksheets,
        calendar,
        tariff,
        etariff,
        notice,
        others,
        posting,
        customers,
        review,
        carryover,
        confidential,
        submissions,
        place);
  }

  /** What is being filed, which decides the rules that apply to it. */
  public enum Kind {
    /** Under section 205 of the Federal Power Act. */
    RATE_CHANGE,
    INFORMATIONAL,
    COMPLIANCE,
    /** With a state commission, where FERC's rules do not apply. */
    STATE
  }

  /** A filing rule that the letter asks the Commission to waive. */
  public enum Waiver {
    NOTICE,
    SERVICE
  }

  /** Who files, with whom, who signs, and on whom papers are to be served. */
  public record Parties(
      Party company, Party commission, Optional<Party> signer, List<Party> service) {
    /** The company, and everyone who speaks for it. */
    public List<Party> ofFiler() {
      return Stream.of(List.of(company), signer.stream().toList(), service)
          .flatMap(List::stream)
          .toList();
    }
  }

  /** An organization or a person: details such as name and address, by their keys. */
  public record Party(Map<String, String> details, Place place) {
    /** The name of an organization, which always has one. */
    public String name() {
      return requireNonNull(details.get("name"));
    }
  }

  /**
   * The tariff whose records are filed.
   *
   * @param style names the layout of its pages
   * @param details its title and, if given, its volume and advice notice, by their keys
   * @param marginMarks whether clean pages have an X beside each changed line
   * @param modelsOnFile the worksheets as the tariff has them until this filing
   */
  public record Tariff(
      String style,
      Map<String, String> details,
      Optional<Party> issuer,
      boolean marginMarks,
      WorksheetsReader.Plans modelsOnFile) {}

  /**
   * The tariff records that a document prints.
   *
   * @param records their names, or none for all that are filed
   */
  public record TariffPages(Form form, List<String> records, Place place) {
    /** Whether the changes are shown. */
    public enum Form {
      CLEAN,
      MARKED
    }
  }

  /**
   * One document wanted.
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
      Optional<Party> witness,
      List<String> sponsors,
      Optional<Restriction> confidential,
      Place place) {}
}
