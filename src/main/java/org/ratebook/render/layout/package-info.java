/**
 * Layout that several writers share: page sizes, rules for tables, charts, and the widths of text.
 */
@NullMarked
package org.ratebook.render.layout;

import org.jspecify.annotations.NullMarked;
