/**
 * Sets the document tree as strips: words into lines, and blocks and tables into galleys. It marks
 * where a page may end, but ends none.
 */
@NullMarked
package org.ratebook.render.pdf.typeset;

import org.jspecify.annotations.NullMarked;
