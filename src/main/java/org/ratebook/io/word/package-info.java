/** Reads Word files (ECMA-376 Part 1, section 17) into the document tree. */
@NullMarked
package org.ratebook.io.word;

import org.jspecify.annotations.NullMarked;
