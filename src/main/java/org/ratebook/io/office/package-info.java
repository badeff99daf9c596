/** Opens Excel and Word files within the size limits. */
@NullMarked
package org.ratebook.io.office;

import org.jspecify.annotations.NullMarked;
