package org.ratebook.source.network.flow;

/**
 * One owner's part of a branch, generator or load.
 *
 * @param owner the owner's number in the case, or its name in a table of owners
 */
public record OwnerShare(String owner, double fraction) {}
