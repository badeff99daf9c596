/** Reads the worksheets of filing.yaml, each through the kinds that its keys name. */
@NullMarked
package org.ratebook.source;

import org.jspecify.annotations.NullMarked;
