package org.ratebook.source;

import java.util.List;
import java.util.stream.Stream;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.SettingKey;
import org.ratebook.source.bills.RowsKind;
import org.ratebook.source.bills.SpreadKind;
import org.ratebook.source.imbalance.ImbalanceKind;
import org.ratebook.source.model.InputOverridesKind;
import org.ratebook.source.model.WorksheetKind;
import org.ratebook.source.model.WorksheetSettings;
import org.ratebook.source.peaks.ClassPeaksKind;
import org.ratebook.source.workbook.WorkbookKind;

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
