package org.ratebook.publish.etariff;

import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.config.etariff.Etariff;
import org.ratebook.config.etariff.EtariffCodes;
import org.ratebook.config.etariff.EtariffElement;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.publish.documents.FilingVersion;
import org.ratebook.publish.tariff.FiledRecord;
import org.ratebook.render.etariff.Envelope.Value;
import org.ratebook.render.text.TextWriter;
import org.ratebook.source.calendar.DateWorksheets;
import org.ratebook.tariff.Proposal;
import org.ratebook.tariff.TariffRecord;

/** The tariff records of an eTariff package. A record has no security level, so each is public. */
record EtariffRecords(Etariff etariff, EtariffForm form, Problems problems) {
  private static final String DOCX = "4";
  private static final String ONLY_OPTION = "A";

  List<List<Value>> of(FilingVersion published) {
    List<FiledRecord> records = published.tariff().records();
    EtariffPackage.requireKnown(
        etariff.records(), records.stream().map(FiledRecord::name).toList(), problems);
    requireDistinctIds();
    return records.stream().map(filed -> record(filed, published)).toList();
  }

  /** One record would otherwise replace another in FERC's copy of the tariff. */
  private void requireDistinctIds() {
    Set<String> seen = new HashSet<>();
    for (EtariffCodes codes : etariff.records().values()) {
      String option = codes.find(EtariffElement.OPTION_CODE).orElse(ONLY_OPTION);
      String id = codes.find(EtariffElement.RECORD_ID).orElse(EtariffElement.PLACEHOLDER);
      if (!id.equals(EtariffElement.PLACEHOLDER) && !seen.add(new BigInteger(id) + option)) {
        problems.error(
            codes.place(),
            "two records have the record_id " + id,
            "A revised record keeps the one on file. A new record takes one never used in the"
                + " tariff.");
      }
    }
  }

  private List<Value> record(FiledRecord filed, FilingVersion published) {
    TariffRecord proposed = filed.proposal().proposed();
    EtariffCodes codes = etariff.record(filed.name());
    Place place = proposed.place();
    Optional<String> version = proposed.count(TariffRecord.Counter.VERSION).map(Object::toString);
    Optional<String> effective =
        Optional.ofNullable(proposed.dates().get("effective"))
            .or(() -> published.filing().date(DateWorksheets.EFFECTIVE))
            .map(LocalDate::toString);
    List<Value> values = new ArrayList<>();
    values.add(form.asked(EtariffElement.RECORD_ID, codes));
    values.add(form.orElse(EtariffElement.OPTION_CODE, codes, ONLY_OPTION, place));
    values.add(form.orElse(EtariffElement.RECORD_TITLE, codes, proposed.title(), place));
    values.add(form.asked(EtariffElement.RECORD_CONTENT_DESC, codes));
    values.add(form.known("record_version_num", version, place.file(), "version"));
    form.ifGiven(EtariffElement.RECORD_NARRATIVE_NAME, codes).forEach(values::add);
    values.add(form.asked(EtariffElement.COLLATION_VALUE, codes));
    values.add(form.shared(EtariffElement.RECORD_PARENT_ID, codes));
    values.add(form.known("proposed_effective_date", effective, "dates", "effective"));
    values.add(form.shared(EtariffElement.PRIORITY_ORDER, codes));
    values.add(new Value("record_content_type_code", DOCX));
    values.add(
        Value.binary(
            "record_binary_data", published.file("tariff/" + filed.name() + ".docx").read()));
    values.add(new Value("record_plain_text", TextWriter.write(filed.clean())));
    values.add(changeType(filed.proposal().kind(), codes, place));
    Stream.of(
            EtariffElement.ASSOCIATED_FILING_ID,
            EtariffElement.ASSOCIATED_RECORD_ID,
            EtariffElement.ASSOCIATED_OPTION_CODE)
        .flatMap(element -> form.ifGiven(element, codes))
        .forEach(values::add);
    return values;
  }

  private static boolean contradicts(String changeType, Proposal.Kind kind) {
    return (changeType.equalsIgnoreCase("NEW") && kind != Proposal.Kind.NEW)
        || (changeType.equalsIgnoreCase("CHANGE") && kind == Proposal.Kind.CANCELLED);
  }

  private Value changeType(Proposal.Kind kind, EtariffCodes codes, Place place) {
    String given = codes.find(EtariffElement.RECORD_CHANGE_TYPE).orElse("");
    if (contradicts(given, kind)) {
      String fact = kind == Proposal.Kind.REVISED ? "already on file" : "being cancelled";
      problems.warning(
          codes.place(),
          "the record_change_type is " + given + ", but this record is " + fact,
          "NEW is for a record's first filing, and CHANGE for a later version of it.");
    }
    return switch (kind) {
      case NEW -> form.orElse(EtariffElement.RECORD_CHANGE_TYPE, codes, "NEW", place);
      case REVISED -> form.orElse(EtariffElement.RECORD_CHANGE_TYPE, codes, "CHANGE", place);
      // No source at hand gives the code for a cancellation.
      case CANCELLED -> form.asked(EtariffElement.RECORD_CHANGE_TYPE, codes);
    };
  }
}
