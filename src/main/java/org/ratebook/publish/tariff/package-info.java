/** The tariff records that a filing revises, adds or cancels, clean and marked. */
@NullMarked
package org.ratebook.publish.tariff;

import org.jspecify.annotations.NullMarked;
