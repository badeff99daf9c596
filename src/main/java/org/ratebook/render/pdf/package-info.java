/**
 * Writes documents as PDF/A-1b, in three phases.
 *
 * <ol>
 *   <li>{@code typeset} turns blocks into strips, the slices of a page that no page break divides.
 *   <li>{@code paging} divides strips into pages. {@code PageReferences} then fills in citations,
 *       and a document whose citations changed is set again.
 *   <li>{@code file} paints pages, as often as they are wanted.
 * </ol>
 *
 * <p>Lengths are in points, and until painting they run down from the top.
 */
@NullMarked
package org.ratebook.render.pdf;

import org.jspecify.annotations.NullMarked;
