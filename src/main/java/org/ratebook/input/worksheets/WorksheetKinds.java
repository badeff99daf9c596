package org.ratebook.input.worksheets;

import java.util.List;
import java.util.stream.Stream;
import org.ratebook.input.bills.RowsKind;
import org.ratebook.input.bills.SpreadKind;
import org.ratebook.input.imbalance.ImbalanceKind;
import org.ratebook.input.model.InputOverridesKind;
import org.ratebook.input.model.WorksheetKind;
import org.ratebook.input.model.WorksheetSettings;
import org.ratebook.input.peaks.ClassPeaksKind;
import org.ratebook.input.workbook.WorkbookKind;
import org.ratebook.input.yaml.Mapping;
import org.ratebook.input.yaml.SettingKey;

/** Every kind of worksheet, in the order in which each adds to one. */
public final class WorksheetKinds {
  public static final List<WorksheetKind<?>> ALL =
      List.of(
          DataFilesKind.KIND,
          InputOverridesKind.KIND,
          ImbalanceKind.KIND,
          RowsKind.KIND,
          SpreadKind.KIND,
          ClassPeaksKind.KIND,
          WorkbookKind.KIND);

  private WorksheetKinds() {}

  /** The kinds whose keys a worksheet may have. */
  static List<WorksheetKind<?>> openTo(Mapping worksheet, List<WorksheetKind<?>> kinds) {
    return kinds.stream()
        .filter(kind -> kind.standsAlone() && worksheet.has(kind.firstKey()))
        .findFirst()
        .map(List::<WorksheetKind<?>>of)
        .orElseGet(() -> kinds.stream().filter(kind -> !kind.standsAlone()).toList());
  }

  /** The keys of a worksheet that has these kinds. */
  public static List<SettingKey> keysOf(List<WorksheetKind<?>> kinds) {
    return Stream.concat(
            Stream.of(WorksheetSettings.class), kinds.stream().map(WorksheetKind::keys))
        .flatMap(keys -> SettingKey.of(keys).stream())
        .toList();
  }
}
