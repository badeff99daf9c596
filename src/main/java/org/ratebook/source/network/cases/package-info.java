/** Reads a planner's power flow case, PSS/E RAW or MATPOWER, into a network. */
@NullMarked
package org.ratebook.source.network.cases;

import org.jspecify.annotations.NullMarked;
