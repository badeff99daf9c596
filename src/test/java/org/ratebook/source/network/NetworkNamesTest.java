package org.ratebook.source.network;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;

class NetworkNamesTest {
  private static boolean namesResult(String item) {
    return NetworkTables.isNamedBy(new Node.Scalar(item, Place.of("filing.yaml")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a.csv", "a.tsv", "a.TXT", "a.xls", "a.xlsm", "a.xlsx", "a.xlsx#Rates!A3:D20"})
  void aTableInAFolderNamedNetworkIsAFile(String file) {
    assertThat(namesResult("network/" + file)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"benefits", "matrix/summer/St. Cloud", "matrix/summer/Co-op #2"})
  void anyOtherNameThereIsAResult(String name) {
    assertThat(namesResult("network/" + name)).isTrue();
  }
}
