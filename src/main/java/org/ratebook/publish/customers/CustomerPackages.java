package org.ratebook.publish.customers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.calc.party.PartyViews;
import org.ratebook.filing.CustomerGroup;
import org.ratebook.filing.Filing;
import org.ratebook.filing.Progress;
import org.ratebook.filing.work.BuildMode;
import org.ratebook.filing.work.Deferred;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.problem.Problem;
import org.ratebook.problem.Problems;
import org.ratebook.publish.documents.FilingDocuments;
import org.ratebook.publish.documents.FilingVersions;
import org.ratebook.publish.guard.SecretValues;
import org.ratebook.source.calendar.DateWorksheets;
import org.ratebook.template.TemplateContext;

/** The customers folder: a package for each party of each audience, and the log of them all. */
public final class CustomerPackages {
  private static final String FOLDER = "customers/";

  /** Enough to repay parsing the templates, and few enough to share the work evenly. */
  private static final int BATCH = 50;

  private final FilingVersions editions;
  private final Filing filing;
  private final BuildMode goal;
  private final Progress progress;
  private final Problems problems;
  private final FolderNames topFolders = new FolderNames();
  private final Map<String, FolderNames> groupFolders = new HashMap<>();
  private final Map<String, Deferred<byte[]>> files = new HashMap<>();
  private final PreparedLog log;

  private CustomerPackages(
      FilingVersions editions, BuildMode goal, Progress progress, Problems problems) {
    this.editions = editions;
    this.filing = editions.published().filing();
    this.goal = goal;
    this.progress = progress;
    this.problems = problems;
    this.log = new PreparedLog(filing.date(DateWorksheets.FILED).orElseThrow());
    filing.inputs().customers().stream()
        .flatMap(audience -> audience.settings().folder().map(Identifier::value).stream())
        .forEach(topFolders::claim);
  }

  /** The files by their names in the output. */
  public static Map<String, Deferred<byte[]>> files(
      FilingVersions editions, BuildMode goal, Progress progress, Problems problems) {
    List<CustomerGroup> audiences = editions.published().filing().inputs().customers();
    if (audiences.isEmpty()) {
      return Map.of();
    }
    CustomerPackages packages = new CustomerPackages(editions, goal, progress, problems);
    audiences.forEach(audience -> problems.run(() -> packages.add(audience)));
    packages.files.put(FOLDER + PreparedLog.FILE, Deferred.of(packages.log::csv));
    return packages.files;
  }

  private void add(CustomerGroup audience) {
    Optional<RequestedBills> requested = RequestedBills.of(filing, audience);
    Recipients roster =
        requested
            .map(bills -> Recipients.of(audience, bills.accounts(problems), problems))
            .orElseGet(() -> Recipients.of(audience, filing.calculation(), problems));
    // A text is in use even when nobody is to get it this time.
    Stream.concat(Stream.of(audience.settings().text()), audience.settings().message().stream())
        .forEach(text -> filing.sources().find(text, audience.settings().place()));
    List<CustomerPackage> packages = make(audience, roster, requested);
    // Folders go to all the parties, so that asking for only some of them renames none.
    FolderNames names =
        audience
            .settings()
            .folder()
            .map(Identifier::value)
            .map(group -> groupFolders.computeIfAbsent(group, first -> new FolderNames()))
            .orElse(topFolders);
    String group =
        audience.settings().folder().map(Identifier::value).map(name -> name + "/").orElse("");
    Map<String, String> folders = new HashMap<>();
    roster.axis().keys().forEach(party -> folders.put(party, group + names.claim(party) + "/"));
    Set<String> told = new HashSet<>();
    for (CustomerPackage made : packages) {
      // A number typed in a text is in every party's file, and is told of once.
      made.leaks().stream()
          .filter(leak -> told.add(leak.file() + " " + leak.numeral()))
          .forEach(
              leak ->
                  editions.guard().warn(leak.within(FOLDER + folders.get(made.party())), problems));
      Map<String, byte[]> own = new HashMap<>();
      made.files().forEach((name, bytes) -> own.put(folders.get(made.party()) + name, bytes));
      log.add(made.party(), roster.addressesOf(made.party()), own);
      own.forEach((name, bytes) -> files.put(FOLDER + name, Deferred.done(bytes)));
    }
    report(packages);
  }

  private List<CustomerPackage> make(
      CustomerGroup audience, Recipients roster, Optional<RequestedBills> requested) {
    PartyViews views =
        new PartyViews(filing.calculation(), editions.full().filing().calculation(), roster.axis());
    SecretValues secrets = SecretValues.ofParties(views);
    TemplateContext subject = FilingDocuments.subject(filing, problems);
    List<String> parties = roster.wanted();
    int statements =
        MonthlyStatements.of(filing, audience)
            .map(monthly -> parties.stream().mapToInt(monthly::count).sum())
            .orElse(0);
    try (Progress.Task task =
        progress.start(audience.settings().title(), parties.size() + statements)) {
      return IntStream.range(0, (parties.size() + BATCH - 1) / BATCH)
          .parallel()
          .mapToObj(i -> parties.subList(i * BATCH, Math.min(parties.size(), (i + 1) * BATCH)))
          .flatMap(
              batch -> {
                CustomerPackageWriter maker =
                    new CustomerPackageWriter(
                        filing, audience, roster, views, requested, subject, goal);
                return batch.stream()
                    .map(
                        party ->
                            maker.make(
                                party, editions.guard().forParty(party, secrets), task::step));
              })
          .toList();
    }
  }

  /** A mistake in a template is told once, with a party that meets it unless they all do. */
  private void report(List<CustomerPackage> packages) {
    Map<Problem, List<String>> met = new LinkedHashMap<>();
    for (CustomerPackage made : packages) {
      for (Problem problem : made.problems()) {
        met.computeIfAbsent(problem, first -> new ArrayList<>()).add(made.party());
      }
    }
    met.forEach(
        (problem, parties) ->
            problems.add(
                parties.size() == packages.size() || !problem.isError()
                    ? problem
                    : Problem.error(
                        problem.place(),
                        "for \"" + parties.get(0) + "\", " + problem.message(),
                        problem.hint())));
  }
}
