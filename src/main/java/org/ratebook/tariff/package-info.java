/** Reads the tariff's records, as they are on file and as they are proposed. */
@NullMarked
package org.ratebook.tariff;

import org.jspecify.annotations.NullMarked;
