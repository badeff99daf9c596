/** Reads tables of names and e-mail addresses, such as a service list. */
@NullMarked
package org.ratebook.io.contacts;

import org.jspecify.annotations.NullMarked;
