/** Loading, checking and publishing a filing, once or on every save. */
@NullMarked
package org.ratebook.build;

import org.jspecify.annotations.NullMarked;
