/**
 * Runs FreeMarker in a sandbox, and puts its errors into an analyst's words. The packages around it
 * define the directives and functions, in {@code TemplateNames}.
 */
@NullMarked
package org.ratebook.template.engine;

import org.jspecify.annotations.NullMarked;
