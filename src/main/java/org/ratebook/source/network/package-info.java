/** The tables beside a network case, and the "network" of filing.yaml. */
@NullMarked
package org.ratebook.source.network;

import org.jspecify.annotations.NullMarked;
