package org.ratebook.config.etariff;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.Map;
import java.util.Optional;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.Yaml;

/**
 * The "etariff" of filing.yaml, as it is written. Each code goes by the name of its XML element.
 */
@Yaml.Recovers(fromValues = true)
public record EtariffSettings(
    @JsonPropertyDescription("FERC's company identifier: C and six digits.")
        Optional<Node.Scalar> companyId,
    @JsonPropertyDescription("The lead applicant's company identifier.")
        Optional<Node.Scalar> leadApplicantId,
    @JsonPropertyDescription("The tariff's number in eTariff, a whole number.")
        Optional<Node.Scalar> tariffId,
    @JsonPropertyDescription(
            "The tariff's title, in up to 100 characters. By default, the title under tariff.")
        Optional<Node.Scalar> tariffTitle,
    @JsonPropertyDescription("A whole number that you have not used for an earlier filing.")
        Optional<Node.Scalar> filingId,
    @JsonPropertyDescription(
            "The filing's title, in up to 80 characters. By default, the title at the top of"
                + " filing.yaml.")
        Optional<Node.Scalar> filingTitle,
    @JsonPropertyDescription("FERC's code for the type of filing.")
        Optional<Node.Scalar> filingType,
    @JsonPropertyDescription("The filing_id of an earlier filing that this one refers to.")
        Optional<Node.Scalar> associatedFilingId,
    @JsonPropertyDescription("The e-mail address to which FERC replies, in up to 80 characters.")
        Optional<Node.Scalar> validationEmail,
    @JsonPropertyDescription("The confirmation of a fee's payment.")
        Optional<Node.Scalar> payConfirmCode,
    @JsonPropertyDescription("The value that FERC's guide gives for this element.")
        Optional<Node.Scalar> suspendMotion,
    @JsonPropertyDescription("FERC's code for whether an attachment's waiver is requested.")
        Optional<Node.Scalar> attWaiverRequest,
    @JsonPropertyDescription("The record_id of the parent record.")
        Optional<Node.Scalar> recordParentId,
    @JsonPropertyDescription("A whole number that ranks records with the same effective date.")
        Optional<Node.Scalar> priorityOrder,
    @JsonPropertyDescription("The path of FERC's XSD, against which to validate.")
        Optional<Node.Scalar> schema,
    @JsonPropertyDescription("FERC's code for each type of file.") ContentTypes contentTypes,
    @JsonPropertyDescription("FERC's code for each level of security.")
        SecurityLevels securityLevels,
    @JsonPropertyDescription(
            "Each attachment's codes, by the document's name or the workbook's file.")
        Map<Node.Scalar, Attachment> attachments,
    @JsonPropertyDescription("Each record's codes, by its file's name without .md.")
        Map<Node.Scalar, TariffRecord> records) {

  /** FERC's code for each type of file. */
  @Yaml.Recovers(fromValues = true)
  public record ContentTypes(
      @JsonPropertyDescription("The code for a PDF file.") Optional<Node.Scalar> pdf,
      @JsonPropertyDescription("The code for an Excel workbook.") Optional<Node.Scalar> xlsx) {}

  /** FERC's code for each level of security. */
  @Yaml.Recovers(fromValues = true)
  public record SecurityLevels(
      @JsonPropertyDescription("The code for a public file.") @JsonProperty("public")
          Optional<Node.Scalar> open,
      @JsonPropertyDescription("The code for a privileged file.") Optional<Node.Scalar> privileged,
      @JsonPropertyDescription("The code for a CEII file.") Optional<Node.Scalar> ceii) {}

  /** The codes of one attachment. */
  @Yaml.Recovers(fromValues = true)
  public record Attachment(
      @JsonPropertyDescription("FERC's code for the kind of attachment.")
          Optional<Node.Scalar> attRefCode,
      @JsonPropertyDescription(
              "Its description, in up to 80 characters. By default, the exhibit's number and title,"
                  + " or Transmittal Letter for the first letter.")
          Optional<Node.Scalar> attDesc,
      @JsonPropertyDescription("FERC's code for whether an attachment's waiver is requested.")
          Optional<Node.Scalar> attWaiverRequest,
      @JsonPropertyDescription(
              "Its file name, in up to 60 characters with one period. By default, its name in the"
                  + " output.")
          Optional<Node.Scalar> attFilename) {}

  /** The codes of one record. */
  @Yaml.Recovers(fromValues = true)
  public record TariffRecord(
      @JsonPropertyDescription("The record's number in eTariff.") Optional<Node.Scalar> recordId,
      @JsonPropertyDescription("The record's option, a capital letter. By default A.")
          Optional<Node.Scalar> optionCode,
      @JsonPropertyDescription(
              "Its title in eTariff, in up to 60 characters. By default, the record's own title.")
          Optional<Node.Scalar> recordTitle,
      @JsonPropertyDescription("A short description, in up to 25 characters.")
          Optional<Node.Scalar> recordContentDesc,
      @JsonPropertyDescription("Its narrative name, in up to 254 characters.")
          Optional<Node.Scalar> recordNarrativeName,
      @JsonPropertyDescription("A whole number that gives the record's place in the tariff.")
          Optional<Node.Scalar> collationValue,
      @JsonPropertyDescription("The record_id of the parent record.")
          Optional<Node.Scalar> recordParentId,
      @JsonPropertyDescription("A whole number that ranks records with the same effective date.")
          Optional<Node.Scalar> priorityOrder,
      @JsonPropertyDescription(
              "FERC's code for the change. By default NEW or CHANGE. A cancelled record needs one.")
          Optional<Node.Scalar> recordChangeType,
      @JsonPropertyDescription("The filing_id of an earlier filing that this one refers to.")
          Optional<Node.Scalar> associatedFilingId,
      @JsonPropertyDescription("The record_id of the record referred to.")
          Optional<Node.Scalar> associatedRecordId,
      @JsonPropertyDescription("The option_code of the record referred to.")
          Optional<Node.Scalar> associatedOptionCode) {}
}
