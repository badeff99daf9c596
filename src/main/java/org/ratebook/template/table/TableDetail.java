package org.ratebook.template.table;

/** How much a table says about each line. Each includes the ones before it. */
enum TableDetail {
  LABELS,
  LINE_NUMBERS,
  REFERENCES
}
