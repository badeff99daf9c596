package org.ratebook.publish.etariff;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratebook.config.FilingSettings;
import org.ratebook.config.etariff.Etariff;
import org.ratebook.config.etariff.EtariffCodes;
import org.ratebook.config.etariff.EtariffElement;
import org.ratebook.filing.FilingInputs;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.publish.documents.FilingVersions;
import org.ratebook.publish.guard.OutputText;
import org.ratebook.publish.output.Output;
import org.ratebook.publish.output.PlannedFile;
import org.ratebook.render.etariff.Envelope;
import org.ratebook.render.etariff.Envelope.Value;
import org.ratebook.render.etariff.EtariffSchema;
import org.ratebook.render.etariff.EtariffWriter;

/** The ZIP in which a filing with tariff records goes to FERC (18 CFR 35.7). */
public final class EtariffPackage {
  private static final String FILE = "etariff.zip";
  private static final String NOT_READY = FILE + " is not ready to file: ";
  private static final String SCHEMA_VERSION = "2";

  private EtariffPackage() {}

  /** Writes nothing if the filing has no use for a package. */
  public static void publish(FilingVersions versions, Output output, Problems problems) {
    FilingInputs inputs = versions.published().filing().inputs();
    FilingSettings file = inputs.settings();
    Etariff etariff = inputs.etariff();
    if (!etariff.wanted()
        || file.kind() == FilingSettings.Kind.STATE
        || versions.published().tariff().records().isEmpty()) {
      if (!etariff.filing().values().isEmpty()) {
        problems.warning(
            etariff.filing().place(),
            "no eTariff package is made, since this filing puts no tariff record before FERC",
            "Remove \"etariff\", or check \"kind\" and the records in tariff/proposed.");
      }
      return;
    }
    EtariffForm form = new EtariffForm(etariff.filing(), problems);
    List<Value> filing = filing(inputs, form);
    List<List<Value>> attachments = new EtariffAttachments(etariff, form, problems).of(versions);
    List<List<Value>> records =
        new EtariffRecords(etariff, form, problems).of(versions.published());

    boolean complete = form.placeholders() == 0;
    Envelope envelope = new Envelope(filing, attachments, records, complete && !file.example());
    etariff
        .schema()
        .flatMap(xsd -> problems.attempt(() -> EtariffSchema.of(xsd.bytes(), xsd.place())))
        .filter(schema -> complete)
        .ifPresent(schema -> schema.validate(envelope, problems));
    OutputText text = words(filing, attachments, records, etariff.filing().place());
    output.write(PlannedFile.of(FILE, () -> EtariffWriter.zip(envelope), text), problems);
    reportReadiness(inputs, form, problems);
  }

  /** The titles and descriptions, which are public. Its codes are no figures. */
  private static OutputText words(
      List<Value> filing, List<List<Value>> attachments, List<List<Value>> records, Place place) {
    return new OutputText(
        place,
        () ->
            Stream.of(List.of(filing), attachments, records)
                .flatMap(List::stream)
                .flatMap(List::stream)
                .filter(value -> value.element().matches(".*(title|desc|name).*"))
                .<OutputText.Piece>map(value -> new OutputText.Text(value.element(), value.text()))
                .toList());
  }

  private static List<Value> filing(FilingInputs inputs, EtariffForm form) {
    EtariffCodes codes = inputs.etariff().filing();
    String tariff = inputs.tariff().orElseThrow().settings().title();
    List<Value> values = new ArrayList<>();
    values.add(new Value("schema_version", SCHEMA_VERSION));
    values.add(form.asked(EtariffElement.COMPANY_ID, codes));
    form.ifGiven(EtariffElement.LEAD_APPLICANT_ID, codes).forEach(values::add);
    values.add(form.asked(EtariffElement.TARIFF_ID, codes));
    values.add(form.orElse(EtariffElement.TARIFF_TITLE, codes, tariff, codes.place()));
    values.add(form.asked(EtariffElement.FILING_ID, codes));
    values.add(
        form.orElse(EtariffElement.FILING_TITLE, codes, inputs.settings().title(), codes.place()));
    values.add(form.asked(EtariffElement.FILING_TYPE, codes));
    form.ifGiven(EtariffElement.ASSOCIATED_FILING_ID, codes).forEach(values::add);
    values.add(form.asked(EtariffElement.VALIDATION_EMAIL, codes));
    form.ifGiven(EtariffElement.PAY_CONFIRM_CODE, codes).forEach(values::add);
    form.ifGiven(EtariffElement.SUSPEND_MOTION, codes).forEach(values::add);
    return values;
  }

  /** An example can never be filed, so its placeholders are no fault of it and get only a note. */
  private static void reportReadiness(FilingInputs inputs, EtariffForm form, Problems problems) {
    int count = form.placeholders();
    String placeholders =
        count + (count == 1 ? " value is a placeholder" : " values are placeholders");
    if (inputs.settings().example()) {
      problems.note(NOT_READY + "this is an example" + (count > 0 ? ", and " + placeholders : ""));
    } else if (count > 0) {
      boolean unchecked = inputs.etariff().schema().isPresent();
      problems.warning(
          inputs.etariff().filing().place(),
          NOT_READY + placeholders + (unchecked ? ", so the schema has not been applied" : ""),
          "Give these from FERC's code tables and your earlier filings (see docs/guide/etariff.md),"
              + " or write \"etariff: no\" if other software makes the package.\n    "
              + String.join("\n    ", form.questions()));
    }
  }

  /** Codes under a misspelled name would otherwise be dropped without a word. */
  static void requireKnown(Map<String, EtariffCodes> given, List<String> names, Problems problems) {
    given.forEach(
        (name, codes) ->
            problems.requireKnown(
                name, names, codes.place(), "nothing named \"" + name + "\" is being filed"));
  }
}
