/**
 * Divides strips into pages, with their headers, footers and footnotes, and finds the page and line
 * on which each anchor fell.
 */
@NullMarked
package org.ratebook.render.pdf.paging;

import org.jspecify.annotations.NullMarked;
