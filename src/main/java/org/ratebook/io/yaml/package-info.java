/** YAML as a tree of text that remembers its places. */
@NullMarked
package org.ratebook.io.yaml;

import org.jspecify.annotations.NullMarked;
