/** Reads the identifiers and codes that FERC's eTariff system needs, and knows their limits. */
@NullMarked
package org.ratebook.config.etariff;

import org.jspecify.annotations.NullMarked;
