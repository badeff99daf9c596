package org.ratebook.template.citation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.ratebook.document.DocumentRewriter;
import org.ratebook.document.Inline;
import org.ratebook.document.Restriction;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/**
 * A filing's citations of passages. One may point to a later document, so they are checked last.
 */
public final class Citations {
  private final Map<String, Map<String, Boolean>> hasLineNumbers = new HashMap<>();
  private final List<Citation> citations = new ArrayList<>();

  private record Citation(
      String document, String label, Inline.PageReference.Form form, Place place) {}

  Inline.PageReference cite(
      String document, String label, Inline.PageReference.Form form, Place place) {
    citations.add(new Citation(document, label, form, place));
    return Inline.PageReference.of(
        Labels.start(document, label).name(), Labels.end(document, label).name(), form);
  }

  /** Takes a finished document's labels, each with whether its lines are numbered. */
  void register(String document, Map<String, Boolean> labels) {
    hasLineNumbers.put(document, labels);
  }

  /** Puts a notice in place of each citation of a passage that this version leaves out. */
  public DocumentRewriter withholdingTheMissing() {
    Set<String> missing = new HashSet<>();
    for (Citation citation : citations) {
      if (!hasLineNumbers.getOrDefault(citation.document, Map.of()).containsKey(citation.label)) {
        missing.add(Labels.start(citation.document, citation.label).name());
      }
    }
    return DocumentRewriter.replacing(
        inline ->
            inline instanceof Inline.PageReference cited && missing.contains(cited.from())
                ? Inline.Text.of(Restriction.WITHHELD)
                : inline);
  }

  public void check(List<String> documents, Problems problems) {
    for (Citation citation : citations) {
      Map<String, Boolean> labels = hasLineNumbers.get(citation.document);
      if (!documents.contains(citation.document)) {
        problems.error(
            citation.place,
            "there is no document \"" + citation.document + "\" to cite",
            Spelling.hint(citation.document, documents));
      } else if (labels != null) {
        // Otherwise the document could not be made, and has said why.
        check(citation, labels, problems);
      }
    }
  }

  private void check(Citation citation, Map<String, Boolean> labels, Problems problems) {
    Boolean numbered = labels.get(citation.label);
    if (numbered == null) {
      problems.error(
          citation.place,
          "nothing in " + citation.document + " has the label \"" + citation.label + "\"",
          hint(citation, labels.keySet()));
    } else if (!numbered && citation.form == Inline.PageReference.Form.PAGES_AND_LINES) {
      problems.error(
          citation.place,
          "\"" + citation.label + "\" is on pages whose lines are not numbered",
          "Cite it with pages(), not pages_and_lines().");
    }
  }

  private String hint(Citation citation, Set<String> labels) {
    String label = citation.label;
    for (String other : new TreeSet<>(hasLineNumbers.keySet())) {
      if (requireNonNull(hasLineNumbers.get(other)).containsKey(label)) {
        return "Did you mean (\"" + other + "\", \"" + label + "\")?";
      }
    }
    return labels.isEmpty()
        ? "Put the passage between <@passage label=\"" + label + "\"> and </@passage>."
        : Spelling.hint(label, labels);
  }
}
