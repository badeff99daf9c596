/**
 * Typesets the document tree: breaks words into lines, and turns blocks and tables into stacks of
 * strips. It marks where a page may end, but ends none.
 */
@NullMarked
package org.ratebook.render.pdf.typeset;

import org.jspecify.annotations.NullMarked;
