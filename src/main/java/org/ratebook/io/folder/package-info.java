/**
 * Files on disk: a filing's folder with the standard templates behind it, and writing a file whole.
 */
@NullMarked
package org.ratebook.io.folder;

import org.jspecify.annotations.NullMarked;
