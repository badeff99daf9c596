/** A workbook's table of inputs: writing it for the user, and reading it back filled in. */
@NullMarked
package org.ratebook.source.inputs;

import org.jspecify.annotations.NullMarked;
