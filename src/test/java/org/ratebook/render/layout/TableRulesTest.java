package org.ratebook.render.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.document.Table.Column.FIGURE;
import static org.ratebook.document.Table.Column.LABEL;
import static org.ratebook.document.Table.Column.LINE_NUMBER;
import static org.ratebook.document.Table.Column.TEXT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratebook.document.Table;

class TableRulesTest {
  private static final List<Table.Column> KINDS = List.of(LINE_NUMBER, TEXT, LABEL, FIGURE);
  private static final List<Integer> WIDTHS = List.of(30, 80, 120, 60);

  @Test
  void lineNumbersAndLabelsAreRepeated() {
    assertThat(TableRules.repeatedColumns(KINDS, WIDTHS::get, 300)).containsExactly(0, 2);
  }

  @Test
  void repeatedColumnsTakeHalfTheRoomAtMost() {
    assertThat(TableRules.repeatedColumns(KINDS, WIDTHS::get, 299)).containsExactly(0);
  }
}
