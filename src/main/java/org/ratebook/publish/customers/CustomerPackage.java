package org.ratebook.publish.customers;

import java.util.List;
import java.util.Map;
import org.ratebook.problem.Problem;
import org.ratebook.publish.guard.Leak;

/**
 * What was made for one party.
 *
 * @param files by their names in its folder; none if there is an error among the problems
 * @param leaks the secrets found in them, with each file named as it is within the folder
 */
record CustomerPackage(
    String party, Map<String, byte[]> files, List<Problem> problems, List<Leak> leaks) {}
