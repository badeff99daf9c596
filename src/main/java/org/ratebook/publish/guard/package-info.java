/**
 * The last check of a file that is for the public or a customer: a search of what it says for the
 * values that its reader must not see. It knows nothing of how the file was made.
 */
@NullMarked
package org.ratebook.publish.guard;

import org.jspecify.annotations.NullMarked;
