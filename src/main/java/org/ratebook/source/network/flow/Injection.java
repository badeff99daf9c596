package org.ratebook.source.network.flow;

/**
 * Fixed power that is in service and takes no part in any transaction: that of a shunt, a DC line
 * or distributed generation.
 *
 * @param mw into the network, so negative for a shunt's conductance and a DC line's sending end
 */
public record Injection(int bus, double mw) {}
