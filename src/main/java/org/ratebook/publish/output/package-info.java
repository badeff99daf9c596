/**
 * How files leave a build. A publisher plans them, and each is searched for leaks, made and handed
 * to a sink, so that only a few are in memory at once.
 */
@NullMarked
package org.ratebook.publish.output;

import org.jspecify.annotations.NullMarked;
