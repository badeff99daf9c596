/** Reads the "network" of filing.yaml and its tables, and gives MW-mile results to worksheets. */
@NullMarked
package org.ratebook.source.network;

import org.jspecify.annotations.NullMarked;
