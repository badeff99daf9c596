package org.ratebook.config.etariff;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.SettingKey;
import org.ratebook.io.yaml.YamlBinder;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;

/**
 * Holds the "etariff" of filing.yaml to FERC's limits. A value that has an error is reported and
 * left out.
 */
public final class EtariffReader {
  private final Problems problems;

  private EtariffReader(Problems problems) {
    this.problems = problems;
  }

  /**
   * What filing.yaml says of eTariff, which may be nothing.
   *
   * @param tariff where to ask for the codes if it gives none
   */
  public static Etariff read(
      Optional<Node> given, Place tariff, Sources sources, Problems problems) {
    return given
        .flatMap(node -> problems.attempt(() -> new EtariffReader(problems).etariff(node, sources)))
        .orElseGet(() -> Etariff.blank(true, tariff));
  }

  private Etariff etariff(Node node, Sources sources) {
    if (node instanceof Node.Scalar && !node.isNothing()) {
      return Etariff.blank(node.flag(), node.place());
    }
    EtariffSettings given = YamlBinder.bind(node, EtariffSettings.class, problems);
    return new Etariff(
        true,
        codes(Etariff.KEY, given, node.place()),
        table(Etariff.CONTENT_TYPES, given.contentTypes(), EtariffElement.ATT_CONTENT_TYPE_CODE),
        table(Etariff.SECURITY_LEVELS, given.securityLevels(), EtariffElement.ATT_SECURITY_LEVEL),
        byName(Etariff.ATTACHMENTS, given.attachments()),
        byName(Etariff.RECORDS, given.records()),
        given
            .schema()
            .flatMap(name -> problems.attempt(() -> sources.require(name.text(), name.place()))));
  }

  private Map<String, EtariffCodes> byName(String key, Map<Node.Scalar, ? extends Record> given) {
    Map<String, EtariffCodes> groups = new LinkedHashMap<>();
    String path = Etariff.KEY + "." + key + ".";
    given.forEach(
        (name, codes) -> groups.put(name.value(), codes(path + name.value(), codes, name.place())));
    return groups;
  }

  private EtariffCodes codes(String group, Record given, Place place) {
    Map<String, Object> written = SettingKey.valuesOf(given);
    Map<EtariffElement, String> values = new EnumMap<>(EtariffElement.class);
    for (EtariffElement element : EtariffElement.values()) {
      if (written.get(element.key()) instanceof Node node) {
        problems.run(() -> values.put(element, checked(node, element, group)));
      }
    }
    return new EtariffCodes(group, values, place);
  }

  private Map<String, String> table(String key, Record given, EtariffElement element) {
    Map<String, String> codes = new LinkedHashMap<>();
    String group = Etariff.KEY + "." + key;
    SettingKey.valuesOf(given)
        .forEach(
            (row, node) ->
                problems.run(() -> codes.put(row, checked((Node) node, element, group))));
    return codes;
  }

  private String checked(Node node, EtariffElement element, String group) {
    String value = element.checked(node.text(), node.place(), group);
    element.warnIfUnknown(value, node.place(), problems);
    return value;
  }
}
