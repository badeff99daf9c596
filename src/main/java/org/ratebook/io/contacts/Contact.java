package org.ratebook.io.contacts;

import java.util.List;
import org.ratebook.problem.Place;

/**
 * One row of a table of contacts.
 *
 * @param addresses one or more, each checked
 * @param place the cell of the name
 */
public record Contact(String name, List<String> addresses, Place place) {}
