package org.ratebook.publish.customers;

import java.util.List;
import org.ratebook.problem.Problem;
import org.ratebook.publish.guard.Leak;

/**
 * What was written for one party.
 *
 * @param files none if there is an error among the problems
 * @param leaks the secrets found in them
 */
record CustomerPackage(
    String party, List<PreparedLog.Entry> files, List<Problem> problems, List<Leak> leaks) {}
