package org.ratebook.render.docx;

import java.util.List;
import org.ratebook.document.Change;

/** Whether content is in the old version of a marked document, the new, both or neither. */
enum RevisionState {
  /** Inserted and also deleted, so that it goes whether changes are accepted or rejected. */
  NEITHER,
  OLD,
  NEW,
  BOTH;

  static final List<RevisionState> EACH = List.of(OLD, NEW);

  static RevisionState of(Change change) {
    return switch (change) {
      case KEPT -> BOTH;
      case INSERTED -> NEW;
      case DELETED -> OLD;
    };
  }

  private static RevisionState of(boolean inOld, boolean inNew) {
    if (inOld) {
      return inNew ? BOTH : OLD;
    }
    return inNew ? NEW : NEITHER;
  }

  boolean has(RevisionState version) {
    return this == BOTH || this == version;
  }

  RevisionState and(RevisionState other) {
    return of(has(OLD) && other.has(OLD), has(NEW) && other.has(NEW));
  }

  RevisionState or(RevisionState other) {
    return of(has(OLD) || other.has(OLD), has(NEW) || other.has(NEW));
  }

  RevisionState without(RevisionState other) {
    return of(has(OLD) && !other.has(OLD), has(NEW) && !other.has(NEW));
  }
}
