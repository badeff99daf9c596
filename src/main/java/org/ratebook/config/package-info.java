/** What filing.yaml may say, as records. */
@NullMarked
package org.ratebook.config;

import org.jspecify.annotations.NullMarked;
