package org.ratebook.render.xlsx;

import java.util.List;
import org.ratebook.calc.Panel;

/**
 * Which columns of a worksheet's tab hold what. All its panels share them.
 *
 * @param firstAmount just after the references, or in their place if no line runs across
 */
record TabColumns(int firstAmount, int lastAmount) {
  static final int LINE = 0;
  static final int DESCRIPTION = 1;
  static final int REFERENCE = 2;

  /** Prose wider than this many amounts would run off the screen. */
  private static final int AMOUNTS_UNDER_PROSE = 4;

  static TabColumns of(List<Panel> panels) {
    int first = panels.stream().allMatch(Panel::keysDown) ? REFERENCE : REFERENCE + 1;
    int most = panels.stream().mapToInt(TabColumns::amounts).max().orElse(1);
    return new TabColumns(first, first + most - 1);
  }

  static int amounts(Panel panel) {
    return Math.max(1, panel.keysDown() ? panel.lines().size() : panel.keys().size());
  }

  /** The last column that titles and notes run across. */
  int endOfProse() {
    return Math.min(lastAmount, firstAmount + AMOUNTS_UNDER_PROSE - 1);
  }

  /** Where each row names the files that its inputs came from. It is not printed. */
  int inputSources() {
    return lastAmount + 1;
  }
}
