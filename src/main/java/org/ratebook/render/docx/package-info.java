/**
 * Writes a document tree as a Word file, with its marks as tracked changes.
 *
 * <p>Word has no nesting: a story (the body, a cell, a footnote, a header) is a flat run of
 * paragraphs and tables. The layout classes flatten the tree into such blocks, each knowing whether
 * it is in the old version, the new or both, and the writer classes turn blocks into XML.
 *
 * <p>The XML is written with the JDK's StAX and not with POI, whose XWPF has no model of tracked
 * changes, sections or line numbers and is slow to start. Word refuses elements that are out of the
 * order of ECMA-376, which LibreOffice forgives, so the tests check each part against the schema.
 */
@NullMarked
package org.ratebook.render.docx;

import org.jspecify.annotations.NullMarked;
