/** Hourly imbalance service: reads hours, costs and customers, and sums each customer's hours. */
@NullMarked
package org.ratebook.source.imbalance;

import org.jspecify.annotations.NullMarked;
