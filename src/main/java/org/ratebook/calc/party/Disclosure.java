package org.ratebook.calc.party;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Which parties' figures a figure, or a part of a formula, would disclose.
 *
 * @param parties those whose figures it would give away: none if all may see it, and two for any
 *     number more than one
 * @param direct whether it is one party's figure itself, rather than something made from one
 */
record Disclosure(Set<String> parties, boolean direct) {
  static final Disclosure NO_PARTY = new Disclosure(Set.of(), false);

  /** The least or the greatest of the parties' figures, which is the figure of one of them. */
  static final Disclosure UNKNOWN_PARTY = ownedBy("\0");

  /** A total over the parties. */
  static final Disclosure SEVERAL_PARTIES = new Disclosure(Set.of("\0", "\1"), false);

  static Disclosure ownedBy(String party) {
    return new Disclosure(Set.of(party), true);
  }

  /** That of something made of the given parts alone. */
  static Disclosure of(Collection<Disclosure> parts) {
    Set<String> parties =
        parts.stream()
            .flatMap(part -> part.parties.stream())
            .distinct()
            .limit(2)
            .collect(Collectors.toUnmodifiableSet());
    return parties.size() > 1 ? SEVERAL_PARTIES : new Disclosure(parties, false);
  }

  boolean isOfNoParty() {
    return parties.isEmpty();
  }

  boolean isOfOneParty() {
    return parties.size() == 1;
  }

  boolean isOnlyOf(String party) {
    return isOfOneParty() && parties.contains(party);
  }
}
