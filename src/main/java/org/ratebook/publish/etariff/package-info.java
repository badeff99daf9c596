/** The package in which a filing goes to FERC. */
@NullMarked
package org.ratebook.publish.etariff;

import org.jspecify.annotations.NullMarked;
