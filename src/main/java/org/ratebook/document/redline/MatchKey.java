package org.ratebook.document.redline;

/**
 * The features by which {@link SimilarityMatcher} matches a block, item, row, column or footnote.
 *
 * @param shape must be equal for two things to be compared inside, since no mark can show it change
 * @param identity equal for things that are the same but for a label or a line number
 */
record MatchKey(Object shape, Object identity, WordSimilarity words, Readiness readiness) {

  /** When a thing is compared with one of its shape whose words are not like its own. */
  enum Readiness {
    NEVER,
    /** When the one simply stands where the other stood. */
    IN_ITS_PLACE,
    /** Whenever it has no better partner. */
    ALWAYS
  }
}
