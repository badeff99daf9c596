package org.ratebook.input.etariff;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.input.Sources;
import org.ratebook.input.yaml.Mapping;
import org.ratebook.input.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;

/** Reads the "etariff" of filing.yaml. A value that has an error is reported and left out. */
public final class EtariffReader {
  private static final String SCHEMA = "schema";
  private static final List<String> GROUPS =
      List.of(
          SCHEMA,
          Etariff.CONTENT_TYPES,
          Etariff.SECURITY_LEVELS,
          Etariff.ATTACHMENTS,
          Etariff.RECORDS);

  /** The filing's own, and last those that it may give once for every attachment or record. */
  private static final List<Element> OF_FILING =
      List.of(
          Element.COMPANY_ID,
          Element.LEAD_APPLICANT_ID,
          Element.TARIFF_ID,
          Element.TARIFF_TITLE,
          Element.FILING_ID,
          Element.FILING_TITLE,
          Element.FILING_TYPE,
          Element.ASSOCIATED_FILING_ID,
          Element.VALIDATION_EMAIL,
          Element.PAY_CONFIRM_CODE,
          Element.SUSPEND_MOTION,
          Element.ATT_WAIVER_REQUEST,
          Element.RECORD_PARENT_ID,
          Element.PRIORITY_ORDER);

  private static final List<Element> OF_ATTACHMENT =
      List.of(
          Element.ATT_REF_CODE, Element.ATT_DESC, Element.ATT_WAIVER_REQUEST, Element.ATT_FILENAME);
  private static final List<Element> OF_RECORD =
      List.of(
          Element.RECORD_ID,
          Element.OPTION_CODE,
          Element.RECORD_TITLE,
          Element.RECORD_CONTENT_DESC,
          Element.RECORD_NARRATIVE_NAME,
          Element.COLLATION_VALUE,
          Element.RECORD_PARENT_ID,
          Element.PRIORITY_ORDER,
          Element.RECORD_CHANGE_TYPE,
          Element.ASSOCIATED_FILING_ID,
          Element.ASSOCIATED_RECORD_ID,
          Element.ASSOCIATED_OPTION_CODE);

  private final Problems problems;

  private EtariffReader(Problems problems) {
    this.problems = problems;
  }

  /** What the top level of filing.yaml says of eTariff, which may be nothing. */
  public static Etariff read(Mapping root, Sources sources, Problems problems) {
    Place tariff = root.find("tariff").orElse(root).place();
    return root.find(Etariff.KEY)
        .flatMap(node -> problems.attempt(() -> new EtariffReader(problems).etariff(node, sources)))
        .orElseGet(() -> Etariff.blank(true, tariff));
  }

  private Etariff etariff(Node node, Sources sources) {
    if (node instanceof Node.Scalar && !node.isNothing()) {
      return Etariff.blank(node.flag(), node.place());
    }
    Mapping etariff = node.mapping();
    return new Etariff(
        true,
        codes(Etariff.KEY, etariff, OF_FILING, GROUPS, etariff.place()),
        table(
            etariff, Etariff.CONTENT_TYPES, Element.ATT_CONTENT_TYPE_CODE, List.of("pdf", "xlsx")),
        table(
            etariff,
            Etariff.SECURITY_LEVELS,
            Element.ATT_SECURITY_LEVEL,
            List.of("public", "privileged", "ceii")),
        byName(etariff, Etariff.ATTACHMENTS, OF_ATTACHMENT),
        byName(etariff, Etariff.RECORDS, OF_RECORD),
        etariff
            .find(SCHEMA)
            .flatMap(name -> problems.attempt(() -> sources.require(name.text(), name.place()))));
  }

  private Map<String, Codes> byName(Mapping etariff, String key, List<Element> elements) {
    Map<String, Codes> groups = new LinkedHashMap<>();
    for (Mapping.Field field : etariff.fields(key)) {
      String name = field.key().value();
      String group = String.join(".", Etariff.KEY, key, name);
      problems.run(
          () ->
              groups.put(
                  name,
                  codes(group, field.value().mapping(), elements, List.of(), field.key().place())));
    }
    return groups;
  }

  private Codes codes(
      String group, Mapping given, List<Element> elements, List<String> others, Place place) {
    given.reportOthers(
        Stream.concat(elements.stream().map(Element::key), others.stream()).toList(), problems);
    Map<Element, String> values = new EnumMap<>(Element.class);
    for (Element element : elements) {
      value(given, element.key(), element, group).ifPresent(value -> values.put(element, value));
    }
    return new Codes(group, values, place);
  }

  private Map<String, String> table(
      Mapping etariff, String key, Element element, List<String> rows) {
    Mapping given = new Mapping(etariff.fields(key), etariff.place());
    given.reportOthers(rows, problems);
    Map<String, String> codes = new LinkedHashMap<>();
    for (String row : rows) {
      value(given, row, element, Etariff.KEY + "." + key).ifPresent(code -> codes.put(row, code));
    }
    return codes;
  }

  private Optional<String> value(Mapping given, String key, Element element, String group) {
    return given.find(key).flatMap(node -> problems.attempt(() -> checked(node, element, group)));
  }

  private String checked(Node node, Element element, String group) {
    String value = element.checked(node.text(), node.place(), group);
    element.warnIfUnknown(value, node.place(), problems);
    return value;
  }
}
