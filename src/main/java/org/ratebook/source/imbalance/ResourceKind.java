package org.ratebook.source.imbalance;

/** What is scheduled and metered. Load is settled under Schedule 4, and the others under 9. */
public enum ResourceKind {
  LOAD,
  GENERATOR,
  INTERMITTENT
}
