/** Starting a filing's folder, from an example or from last year's. */
@NullMarked
package org.ratebook.build.start;

import org.jspecify.annotations.NullMarked;
