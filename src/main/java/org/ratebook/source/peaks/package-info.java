/** The monthly peaks in a year of hourly class loads. */
@NullMarked
package org.ratebook.source.peaks;

import org.jspecify.annotations.NullMarked;
