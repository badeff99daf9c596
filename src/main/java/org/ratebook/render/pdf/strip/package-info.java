/**
 * The values that the phases of PDF writing share: strips (lines and table rows), the items placed
 * on them, and their fonts.
 */
@NullMarked
package org.ratebook.render.pdf.strip;

import org.jspecify.annotations.NullMarked;
