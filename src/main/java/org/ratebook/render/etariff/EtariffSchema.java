package org.ratebook.render.etariff;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An XSD that a filing supplies. Whatever other file or address it names is never opened. */
public record EtariffSchema(Schema schema, Place place) {
  private static final String LANGUAGE_OF_MESSAGES = "http://apache.org/xml/properties/locale";

  /** A message quotes the value that it refuses, which may be a whole attachment. */
  private static final Pattern LONG_VALUE = Pattern.compile("('[^']{80})[^']{220,}'");

  public static EtariffSchema of(byte[] xsd, Place place) {
    try {
      SchemaFactory factory = SchemaFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
      factory.setProperty(LANGUAGE_OF_MESSAGES, Locale.ROOT);
      return new EtariffSchema(
          factory.newSchema(new StreamSource(new ByteArrayInputStream(xsd))), place);
    } catch (SAXException e) {
      int line = e instanceof SAXParseException at ? Math.max(0, at.getLineNumber()) : 0;
      throw new ProblemException(
          Place.of(place.file(), line, 0),
          "this cannot be used as a schema: " + inWords(e),
          "Save FERC's XSD file again, unchanged. It must be whole in one file, since Ratebook"
              + " opens nothing that it refers to.");
    }
  }

  /** Reports everything in the XML that the schema refuses. */
  public void validate(Envelope envelope, Problems problems) {
    String xml = EtariffWriter.xml(envelope);
    // The validator speaks twice of a bad value: of the rule, and then of the element.
    Map<Integer, String> byLine = new TreeMap<>();
    try {
      Validator validator = schema.newValidator();
      validator.setProperty(LANGUAGE_OF_MESSAGES, Locale.ROOT);
      validator.setErrorHandler(
          new DefaultHandler() {
            @Override
            public void error(SAXParseException e) {
              byLine.merge(e.getLineNumber(), inWords(e), (rule, element) -> element + " " + rule);
            }
          });
      validator.validate(new StreamSource(new StringReader(xml)));
    } catch (SAXException | IOException e) {
      throw new IllegalStateException("the package is not well-formed XML", e);
    }
    for (String refusal : byLine.values()) {
      problems.error(
          place,
          "this schema refuses the eTariff package: " + refusal,
          "Correct the value under \"etariff\" in filing.yaml. If the schema wants other elements,"
              + " or another order, write \"etariff: no\" and file the documents with other"
              + " software.");
    }
  }

  private static String inWords(SAXException e) {
    String message = String.valueOf(e.getMessage()).replaceFirst("^[\\w.-]+: ", "");
    return LONG_VALUE.matcher(message).replaceAll("$1...'");
  }
}
