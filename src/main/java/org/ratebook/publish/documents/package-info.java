/** A filing's documents and workbook, in full and as the public may see them. */
@NullMarked
package org.ratebook.publish.documents;

import org.jspecify.annotations.NullMarked;
