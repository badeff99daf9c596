/**
 * Turns a filing's text into documents. {@code FilingComposer} gives each document its facts,
 * functions and directives; {@code engine} runs its layout with them; and {@code markdown} reads
 * what that writes into the document tree. {@code RecordComposer} adds what the tariff needs, and
 * {@code WebComposer} what the posting needs.
 */
@NullMarked
package org.ratebook.template;

import org.jspecify.annotations.NullMarked;
