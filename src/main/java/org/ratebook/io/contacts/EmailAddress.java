package org.ratebook.io.contacts;

import java.util.regex.Pattern;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** Checks an e-mail address by RFC 5321, without the quoted and numeric kinds that nobody means. */
public final class EmailAddress {
  private static final String ATOM = "[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+";
  private static final String LABEL = "[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?";
  private static final Pattern FORM =
      Pattern.compile(
          ATOM + "(?:\\." + ATOM + ")*@(?:" + LABEL + "\\.)+(?=[A-Za-z][A-Za-z0-9])" + LABEL);
  private static final int LONGEST = 254;

  private EmailAddress() {}

  /** The address, or a problem at its place. */
  public static String checked(String address, Place place) {
    if (address.length() > LONGEST || !FORM.matcher(address).matches()) {
      throw new ProblemException(
          place,
          "\"" + address + "\" is not an e-mail address",
          "Write the address alone, without accents, as in rates@example.com. Put a semicolon"
              + " between two addresses.");
    }
    return address;
  }
}
