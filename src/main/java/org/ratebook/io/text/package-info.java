/** Finds the paragraphs of a text that is to be compared, and keeps every word as typed. */
@NullMarked
package org.ratebook.io.text;

import org.jspecify.annotations.NullMarked;
