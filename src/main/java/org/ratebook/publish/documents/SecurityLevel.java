package org.ratebook.publish.documents;

/** Who may see a file, from the least restricted to the most (18 CFR 388.112 and 388.113). */
public enum SecurityLevel {
  PUBLIC,
  PRIVILEGED,
  CEII
}
