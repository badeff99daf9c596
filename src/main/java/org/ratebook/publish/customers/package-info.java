/** What each customer and interested party is sent. */
@NullMarked
package org.ratebook.publish.customers;

import org.jspecify.annotations.NullMarked;
