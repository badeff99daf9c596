/** Making everything that a filing yields, once or on every save. */
@NullMarked
package org.ratebook.build;

import org.jspecify.annotations.NullMarked;
