/** A transmission network, its lossless DC power flow, and the MW-miles that follow from it. */
@NullMarked
package org.ratebook.source.network.flow;

import org.jspecify.annotations.NullMarked;
