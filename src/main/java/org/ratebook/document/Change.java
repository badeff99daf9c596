package org.ratebook.document;

/**
 * Whether a piece of a document is kept, inserted or deleted. An unmarked document has only what is
 * kept.
 */
public enum Change {
  KEPT,
  /** Underlined: in the new version only. */
  INSERTED,
  /** Struck through: in the old version only. */
  DELETED
}
