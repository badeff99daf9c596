/**
 * The way out of a build: a publisher plans its files, and each is searched for leaks, made and
 * handed to a sink, so that no more than a few are in memory at once.
 */
@NullMarked
package org.ratebook.publish.output;

import org.jspecify.annotations.NullMarked;
