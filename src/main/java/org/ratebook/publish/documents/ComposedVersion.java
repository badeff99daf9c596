package org.ratebook.publish.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ratebook.config.DocumentEntry;
import org.ratebook.document.Restriction;
import org.ratebook.filing.Filing;
import org.ratebook.problem.Problem;
import org.ratebook.problem.Problems;
import org.ratebook.template.RedactionPolicy;

/** A filing's documents, composed with some kinds of restricted matter left out, or none. */
record ComposedVersion(Filing filing, FilingDocuments composed) {
  /** This full version, composed again from a view that does not hold the hidden matter. */
  ComposedVersion without(Set<Restriction> hidden, WithheldFigures figures, Problems problems) {
    List<DocumentEntry> entries = new ArrayList<>(filing.documents());
    entries.replaceAll(
        entry ->
            entry.confidential().filter(hidden::contains).isPresent() ? placeholder(entry) : entry);
    Filing view = filing.seenAs(entries, figures.view(hidden));
    // Its warnings are those of the full version over again, or follow from what is left out.
    Problems found = new Problems();
    FilingDocuments again =
        FilingDocuments.compose(
            view,
            RedactionPolicy.hiding(hidden, figures.markedLines(hidden)),
            composed.tariff(),
            found);
    for (Problem problem : found.all().stream().filter(Problem::isError).toList()) {
      problems.error(
          problem.place(),
          "in the public version, " + problem.message(),
          "This needs something that is withheld. Move it between the same <@privileged> or"
              + " <@ceii> tags, or put such tags around it.");
    }
    problems.throwIfErrors();
    return new ComposedVersion(view, again);
  }

  /** Keeps the title and exhibit number, by which the other documents list and cite it. */
  private static DocumentEntry placeholder(DocumentEntry entry) {
    return new DocumentEntry(
        entry.name(),
        entry.title(),
        "withheld",
        entry.exhibit(),
        Optional.empty(),
        List.of(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        Optional.empty(),
        entry.place());
  }
}
