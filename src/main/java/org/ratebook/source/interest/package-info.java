/** FERC's interest rates, and refund interest under 18 CFR 35.19a. */
@NullMarked
package org.ratebook.source.interest;

import org.jspecify.annotations.NullMarked;
