/** Hourly imbalance service: reads hours, costs and customers, and settles what crosses rows. */
@NullMarked
package org.ratebook.source.imbalance;

import org.jspecify.annotations.NullMarked;
