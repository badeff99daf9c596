/** Putting files on disk whole or not at all, and the manifest that says what a build wrote. */
@NullMarked
package org.ratebook.build.output;

import org.jspecify.annotations.NullMarked;
