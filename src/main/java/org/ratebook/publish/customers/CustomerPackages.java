package org.ratebook.publish.customers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.calc.party.PartyViews;
import org.ratebook.filing.CustomerGroup;
import org.ratebook.filing.Filing;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.problem.Problem;
import org.ratebook.problem.Problems;
import org.ratebook.publish.customers.CustomerPackageWriter.Written;
import org.ratebook.publish.documents.FilingDocuments;
import org.ratebook.publish.documents.FilingVersions;
import org.ratebook.publish.guard.SecretValues;
import org.ratebook.publish.output.Output;
import org.ratebook.source.calendar.DateWorksheets;
import org.ratebook.template.TemplateContext;

/** The customers folder: a package for each party of each group, and the log of them all. */
public final class CustomerPackages {
  private static final String FOLDER = "customers";

  /** Enough to repay parsing the templates, and few enough to share the work evenly. */
  private static final int BATCH = 50;

  private final FilingVersions versions;
  private final Filing filing;
  private final Output output;
  private final Problems problems;
  private final FolderNames topFolders = new FolderNames();
  private final Map<String, FolderNames> groupFolders = new HashMap<>();

  private final PreparedLog log;

  private CustomerPackages(FilingVersions versions, Output output, Problems problems) {
    this.versions = versions;
    this.filing = versions.published().filing();
    this.output = output;
    this.problems = problems;
    this.log = new PreparedLog(filing.date(DateWorksheets.FILED).orElseThrow());
    filing.inputs().customers().stream()
        .flatMap(group -> group.settings().folder().map(Identifier::value).stream())
        .forEach(topFolders::claim);
  }

  /** Writes nothing unless filing.yaml asks for packages. */
  public static void publish(FilingVersions versions, Output output, Problems problems) {
    List<CustomerGroup> groups = versions.published().filing().inputs().customers();
    if (groups.isEmpty()) {
      return;
    }
    CustomerPackages packages = new CustomerPackages(versions, output.within(FOLDER), problems);
    groups.forEach(group -> problems.run(() -> packages.add(group)));
    packages.output.write(packages.log.file(), problems);
  }

  private void add(CustomerGroup group) {
    Optional<RequestedBills> requested = RequestedBills.of(filing, group);
    Recipients recipients =
        requested
            .map(bills -> Recipients.of(group, bills.accounts(problems), problems))
            .orElseGet(() -> Recipients.of(group, filing.calculation(), problems));
    // A text is in use even when nobody is to get it this time.
    Stream.concat(Stream.of(group.settings().text()), group.settings().message().stream())
        .forEach(text -> filing.sources().find(text, group.settings().place()));
    List<Written> packages = write(group, recipients, requested);
    Set<String> told = new HashSet<>();
    for (Written made : packages) {
      // A number typed in a text is in every party's file, and is told of once.
      made.leaks().stream()
          .filter(leak -> told.add(leak.file().replaceFirst(".*/", "") + " " + leak.numeral()))
          .forEach(leak -> problems.add(leak.warning()));
      log.add(made.party(), recipients.addressesOf(made.party()), made.files());
    }
    report(packages);
  }

  /** Folders go to all the parties, so that asking for only some of them renames none. */
  private Function<String, String> claimFolders(CustomerGroup group, Recipients recipients) {
    Optional<String> parent = group.settings().folder().map(Identifier::value);
    FolderNames names =
        parent
            .map(name -> groupFolders.computeIfAbsent(name, first -> new FolderNames()))
            .orElse(topFolders);
    String prefix = parent.map(name -> name + "/").orElse("");
    Map<String, String> folders = new HashMap<>();
    recipients.axis().keys().forEach(party -> folders.put(party, prefix + names.claim(party)));
    return party -> Objects.requireNonNull(folders.get(party));
  }

  private List<Written> write(
      CustomerGroup group, Recipients recipients, Optional<RequestedBills> requested) {
    PartyViews views =
        new PartyViews(
            filing.calculation(), versions.full().filing().calculation(), recipients.axis());
    SecretValues secrets = SecretValues.ofParties(views);
    TemplateContext context = FilingDocuments.context(filing, problems);
    List<String> parties = recipients.wanted();
    Function<String, String> folders = claimFolders(group, recipients);
    int statements =
        MonthlyStatements.of(filing, group.settings())
            .map(monthly -> parties.stream().mapToInt(monthly::count).sum())
            .orElse(0);
    BiFunction<List<String>, Runnable, Stream<Written>> writeBatch =
        (batch, step) -> {
          CustomerPackageWriter writer =
              new CustomerPackageWriter(
                  filing,
                  group.settings(),
                  recipients,
                  views,
                  requested,
                  context,
                  output.renderer());
          return batch.stream()
              .map(
                  party ->
                      writer.write(
                          party,
                          folders.apply(party),
                          output.searchedBy(output.detector().forParty(party, secrets)),
                          step));
        };
    List<Written> packages = new ArrayList<>();
    Consumer<Runnable> writeAll =
        step ->
            packages.addAll(
                batches(parties).flatMap(batch -> writeBatch.apply(batch, step)).toList());
    output.progress().watch(group.settings().title(), parties.size() + statements, writeAll);
    return packages;
  }

  private static Stream<List<String>> batches(List<String> parties) {
    return IntStream.range(0, (parties.size() + BATCH - 1) / BATCH)
        .parallel()
        .mapToObj(i -> parties.subList(i * BATCH, Math.min(parties.size(), (i + 1) * BATCH)));
  }

  /** A mistake in a template is told once, with a party that meets it unless they all do. */
  private void report(List<Written> packages) {
    Map<Problem, List<String>> met = new LinkedHashMap<>();
    for (Written made : packages) {
      for (Problem problem : made.problems()) {
        met.computeIfAbsent(problem, first -> new ArrayList<>()).add(made.party());
      }
    }
    met.forEach(
        (problem, parties) -> {
          if (parties.size() == packages.size() || !problem.isError()) {
            problems.add(problem);
          } else {
            String message = "for \"" + parties.get(0) + "\", " + problem.message();
            problems.error(problem.place(), message, problem.hint());
          }
        });
  }
}
