package org.ratebook.publish.tariff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.calc.Worksheet;
import org.ratebook.calc.engine.BlankWorksheets;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.calc.model.WorksheetPlans;
import org.ratebook.document.Document;
import org.ratebook.filing.Filing;
import org.ratebook.filing.FilingInputs.Tariff;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.tariff.Proposal;
import org.ratebook.tariff.TariffFolder;
import org.ratebook.tariff.TariffRecord;
import org.ratebook.template.DocumentPlan;
import org.ratebook.template.RecordComposer;
import org.ratebook.template.TemplateContext;
import org.ratebook.template.engine.TemplateFile;
import org.ratebook.template.engine.TemplateFiles;

/** Composes both versions of each proposed record, and compares them. */
public final class TariffRecords {
  private final Tariff tariff;
  private final RecordFacts facts;
  private final RecordComposer composer;
  private final ModelsOnFile modelsOnFile;
  private final BlankWorksheets proposedModels;
  private final Set<String> worksheetsProposed = new HashSet<>();
  private final Problems problems;

  private TariffRecords(Filing filing, Tariff tariff, RecordComposer composer, Problems problems) {
    WorksheetPlans worksheets = filing.inputs().worksheets();
    this.tariff = tariff;
    this.facts = new RecordFacts(filing, tariff);
    this.composer = composer;
    this.modelsOnFile = new ModelsOnFile(tariff.modelsOnFile(), worksheets);
    this.proposedModels = new BlankWorksheets(worksheets.readable(), worksheets.unreadable());
    this.problems = problems;
  }

  public static FiledTariff compare(
      Filing filing,
      Tariff tariff,
      TemplateContext context,
      TemplateFiles files,
      FiledTariff inFull,
      Problems problems) {
    TariffFolder folder = TariffFolder.read(tariff.style(), filing.sources(), problems);
    RecordComposer composer =
        new RecordComposer(
            context.with("tariff", new RecordFacts(filing, tariff).tariff()),
            withoutFrontMatter(folder, files),
            problems);
    TariffRecords comparison = new TariffRecords(filing, tariff, composer, problems);
    List<FiledRecord> records = new ArrayList<>();
    Set<String> unreadable = new HashSet<>(folder.unreadable());
    for (Proposal proposal : folder.proposals()) {
      problems
          .attempt(() -> comparison.filed(proposal, inFull.named(proposal.name()).isPresent()))
          .ifPresentOrElse(
              filed -> filed.ifPresent(records::add), () -> unreadable.add(proposal.name()));
    }
    if (!problems.hasErrors()) {
      comparison.warnOfUnfiledModels();
    }
    return new FiledTariff(records, unreadable);
  }

  private static TemplateFiles withoutFrontMatter(TariffFolder folder, TemplateFiles files) {
    Map<String, TemplateFile> texts = new HashMap<>();
    for (Proposal proposal : folder.proposals()) {
      Stream.concat(proposal.current().stream(), Stream.of(proposal.proposed()))
          .map(version -> new TemplateFile(version.place().file(), template(version), false))
          .forEach(text -> texts.put(text.name(), text));
    }
    return path -> Optional.ofNullable(texts.get(path)).or(() -> files.find(path));
  }

  private static String template(TariffRecord version) {
    return version.fromWord().isPresent() ? RecordComposer.WORD_TEMPLATE : version.text();
  }

  /** The record, unless nothing in it changes. */
  private Optional<FiledRecord> filed(Proposal proposal, boolean changedInFull) {
    Optional<Document> old = problems.attempt(() -> old(proposal));
    Document proposed = proposed(proposal);
    FiledRecord filed =
        FiledRecord.compare(proposal, old.orElseThrow(ProblemException::alreadyReported), proposed);
    if (!changedInFull && !filed.isChanged()) {
      problems.warning(
          proposal.proposed().place(),
          "this record is the same as the one on file, so it is not filed",
          "Remove it from this folder or, to file it again as it is, raise its version or"
              + " revision.");
      return Optional.empty();
    }
    proposal.requireRise(problems);
    return Optional.of(tariff.marginMarks() ? filed.withMarginMarks() : filed);
  }

  private Document old(Proposal proposal) {
    if (proposal.current().isEmpty()) {
      DocumentPlan blank = plan(proposal.proposed(), false);
      return composer.onFile(blank, facts.before(proposal), modelsOnFile, Optional.empty());
    }
    TariffRecord current = proposal.current().get();
    return composer.onFile(
        plan(current, true), facts.superseded(current, proposal), modelsOnFile, current.fromWord());
  }

  private Document proposed(Proposal proposal) {
    return composer.proposed(
        plan(proposal.proposed(), true),
        facts.proposed(proposal),
        this::proposedWorksheet,
        proposal.current().map(TariffRecord::text).orElse(""),
        proposal.proposed().fromWord());
  }

  private Worksheet proposedWorksheet(String name, Place asked) {
    worksheetsProposed.add(name);
    return proposedModels.require(name, asked);
  }

  /** The filing would otherwise calculate by a formula that the tariff does not have. */
  private void warnOfUnfiledModels() {
    for (WorksheetPlan plan : tariff.modelsOnFile().readable()) {
      // A worksheet that only one version has cannot be compared, which is no mistake.
      Problems unreported = new Problems();
      Optional<Worksheet> old =
          unreported.attempt(() -> modelsOnFile.require(plan.name(), plan.place()));
      Optional<Worksheet> used =
          unreported.attempt(() -> proposedModels.require(plan.name(), plan.place()));
      if (!unreported.hasErrors()
          && !old.equals(used)
          && !worksheetsProposed.contains(plan.name())) {
        problems.warning(
            plan.place(),
            "the model of "
                + plan.name()
                + " differs from the one on file, but no proposed record prints it",
            "Propose a record with <@blank_worksheet name=\""
                + plan.name()
                + "\"/>, so that the change is filed.");
      }
    }
  }

  private DocumentPlan plan(TariffRecord version, boolean withText) {
    Optional<String> text = withText ? Optional.of(version.place().file()) : Optional.empty();
    return new DocumentPlan(
        version.name(), version.title(), "tariff-" + tariff.style(), text, version.place());
  }
}
