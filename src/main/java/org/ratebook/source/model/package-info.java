/** Reads models, and says what every kind of worksheet must provide. */
@NullMarked
package org.ratebook.source.model;

import org.jspecify.annotations.NullMarked;
