package org.ratebook.config.etariff;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.ratebook.io.contacts.EmailAddress;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/**
 * The elements of FERC's XML file that hold a short value, with the limits that vendors' manuals
 * report. A filing gives each under the element's own name, so that FERC's guide explains it.
 */
public enum EtariffElement {
  COMPANY_ID(Form.COMPANY),
  LEAD_APPLICANT_ID(Form.COMPANY),
  TARIFF_ID(Form.NUMBER),
  TARIFF_TITLE(Form.TEXT, 100),
  FILING_ID(Form.NUMBER),
  FILING_TITLE(Form.TEXT, 80),
  FILING_TYPE(Form.NUMBER),
  ASSOCIATED_FILING_ID(Form.NUMBER),
  VALIDATION_EMAIL(Form.EMAIL, 80),
  PAY_CONFIRM_CODE(Form.TEXT),
  SUSPEND_MOTION(Form.TEXT),

  ATT_REF_CODE(Form.NUMBER),
  ATT_DESC(Form.TEXT, 80),
  ATT_WAIVER_REQUEST(Form.TEXT),
  ATT_FILENAME(Form.FILE_NAME, 60),
  ATT_CONTENT_TYPE_CODE(Form.NUMBER),
  ATT_SECURITY_LEVEL(Form.TEXT),

  RECORD_ID(Form.NUMBER),
  OPTION_CODE(Form.LETTER),
  RECORD_TITLE(Form.TEXT, 60),
  RECORD_CONTENT_DESC(Form.TEXT, 25),
  RECORD_NARRATIVE_NAME(Form.TEXT, 254),
  COLLATION_VALUE(Form.NUMBER),
  RECORD_PARENT_ID(Form.NUMBER),
  PRIORITY_ORDER(Form.NUMBER),
  RECORD_CHANGE_TYPE(Form.TEXT),
  ASSOCIATED_RECORD_ID(Form.NUMBER),
  ASSOCIATED_OPTION_CODE(Form.LETTER);

  /** Stands for a value that is not known. No code of FERC's could be mistaken for it. */
  public static final String PLACEHOLDER = "PLACEHOLDER";

  private enum Form {
    TEXT(".+", "text"),
    EMAIL(".+", "an e-mail address"),
    NUMBER("\\d+", "a whole number, in digits alone"),
    LETTER("[A-Z]", "one capital letter"),
    COMPANY("C\\d{6}", "a C and six digits"),
    FILE_NAME("[^./\\\\:*?\"<>|]+\\.\\w+", "a file's name with one period");

    private final Pattern pattern;
    private final String inWords;

    Form(String pattern, String inWords) {
      this.pattern = Pattern.compile(pattern);
      this.inWords = inWords;
    }
  }

  private final Form form;
  private final int longest;

  EtariffElement(Form form) {
    this(form, Integer.MAX_VALUE);
  }

  EtariffElement(Form form, int longest) {
    this.form = form;
    this.longest = longest;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Warns of a code that is none of those known for this element. FERC may have added others. */
  void warnIfUnknown(String value, Place place, Problems problems) {
    List<String> known =
        switch (this) {
          case RECORD_CHANGE_TYPE -> List.of("NEW", "CHANGE", "CANCEL", "WITHDRAW", "PRO FORMA");
          case SUSPEND_MOTION -> List.of("Y", "N");
          default -> List.of();
        };
    if (!known.isEmpty()
        && !value.equals(PLACEHOLDER)
        && known.stream().map(EtariffElement::letters).noneMatch(letters(value)::equals)) {
      problems.warning(
          place,
          "\"" + value + "\" is not a " + key() + " that eTariff is known to have",
          "Write one of " + String.join(", ", known) + ".");
    }
  }

  private static String letters(String code) {
    return code.toUpperCase(Locale.ROOT).replaceAll("[ _-]", "");
  }

  /**
   * The value on one line, or a problem. Nothing is ever cut short.
   *
   * @param group where in filing.yaml the element is given, for the hint
   */
  public String checked(String written, Place place, String group) {
    String value = written.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
    if (value.equalsIgnoreCase(PLACEHOLDER)) {
      return PLACEHOLDER;
    }
    int length = value.codePointCount(0, value.length());
    if (length > longest) {
      throw new ProblemException(
          place,
          "\"%s\" has %s characters, but eTariff allows %s in %s"
              .formatted(value, length, longest, key()),
          "Give a shorter \"" + key() + "\" under " + group + " in filing.yaml.");
    }
    if (!form.pattern.matcher(value).matches()) {
      throw new ProblemException(
          place,
          "\"" + value + "\" cannot be eTariff's " + key(),
          "Write " + form.inWords + ", or \"placeholder\" until you know it.");
    }
    return form == Form.EMAIL ? EmailAddress.checked(value, place) : value;
  }
}
