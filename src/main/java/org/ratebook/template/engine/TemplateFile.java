package org.ratebook.template.engine;

/**
 * The text of one template.
 *
 * @param name the file as problems name it
 * @param text as {@code SourceFile} reads it, with no byte order mark or carriage return
 * @param standard true for one of Ratebook's own templates, false for one of the filing's
 */
public record TemplateFile(String name, String text, boolean standard) {}
