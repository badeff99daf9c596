package org.ratebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.testing.BuiltExamples.built;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.build.start.Examples;
import org.ratebook.filing.RatebookVersion;
import org.ratebook.testing.Environment;
import org.ratebook.testing.Outputs;

/**
 * The ZIP file, unpacked read-only in a path with spaces and reached through a link. No other test
 * runs on only the libraries that are shipped.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs the Unix launcher")
class InstalledCopyIT {
  private static final String NAME = "ratebook-" + RatebookVersion.version();

  private static final String ELSEWHERE =
      "-Duser.language=tr -Duser.country=TR -Duser.timezone=Pacific/Kiritimati"
          + " -Dfile.encoding=ISO-8859-1 -Dline.separator='\r\n"
          + "'";

  @TempDir private static Path temp;
  private static Path home;
  private static Path work;
  private static Map<String, String> asUnpacked;

  @BeforeAll
  static void install() throws Exception {
    Path programs = Files.createDirectories(temp.resolve("Program Files"));
    Path zip = Path.of("target", NAME + ".zip").toAbsolutePath();
    succeed(command(Environment.program("unzip"), "-q", zip, "-d", programs));
    home = programs.resolve(NAME);
    succeed(command("chmod", "-R", "a-w", home));
    asUnpacked = Outputs.checksums(home);
    work = Files.createDirectories(temp.resolve("My Filings"));
    Files.createSymbolicLink(temp.resolve("link"), temp.relativize(home.resolve("ratebook")));
  }

  @AfterAll
  static void nothingWasWrittenIntoIt() throws Exception {
    succeed(command("chmod", "-R", "u+w", home));
    assertThat(Outputs.checksums(home)).isEqualTo(asUnpacked);
  }

  @Test
  void everyKindOfNewFilingBuildsTheSameBytesInAnotherLocaleAndTimeZone() throws Exception {
    List<Object> build = new ArrayList<>(List.of("build"));
    for (String kind : Examples.kinds()) {
      succeed(ratebook("init", kind, kind));
      build.add(kind);
    }

    ProcessBuilder elsewhere = ratebook(build.toArray());
    elsewhere.environment().put("_JAVA_OPTIONS", ELSEWHERE);

    assertThat(succeed(elsewhere)).as("the line ends that were asked for").endsWith("\r\n");

    for (String kind : Examples.kinds()) {
      assertThat(Outputs.checksums(work.resolve("output").resolve(kind)))
          .as(kind)
          .containsKey("filing.pdf")
          .isEqualTo(Outputs.checksums(built(kind)));
    }
    assertThat(work.resolve("own-workbook/.vscode/filing.schema.json"))
        .hasSameBinaryContentAs(home.resolve("schemas/filing.schema.json"));
  }

  @Test
  void loadsItsLibrariesFromTheClassArchive() throws Exception {
    succeed(ratebook("--version"));
    ProcessBuilder logged = ratebook("figures", home.resolve("inputs/distribution-rate"));
    logged.environment().put("_JAVA_OPTIONS", "-Xlog:class+load");

    assertThat(succeed(logged))
        .contains(" org.yaml.snakeyaml.parser.Parser source: shared objects file");
  }

  @Test
  void runsWhereNoCacheCanBeWritten() throws Exception {
    ProcessBuilder uncached = ratebook("--version");
    uncached.environment().put("XDG_CACHE_HOME", home.resolve("README.md").toString());

    assertThat(succeed(uncached)).isEqualTo("ratebook " + RatebookVersion.version() + "\n");
  }

  @Test
  void theNoticesNameJustTheLibrariesAndLicensesThatAreShipped() throws IOException {
    String notices = Files.readString(home.resolve("THIRD-PARTY.txt"));

    assertThat(found("\\S+\\.jar", notices))
        .containsExactlyInAnyOrder(home.resolve("lib").toFile().list());
    assertThat(found("(?<= licenses/)\\S+\\.txt", notices))
        .containsOnly(home.resolve("licenses").toFile().list());
    assertThat(home.resolve("licenses/liberation-fonts.txt"))
        .content()
        .contains("OPEN FONT LICENSE");
  }

  @Test
  void theShellCompletesACommand() throws Exception {
    String tab =
        "source \"$0\"; COMP_WORDS=(ratebook exp); COMP_CWORD=1; COMP_LINE='ratebook exp';"
            + " _complete_ratebook; echo \"${COMPREPLY[@]}\"";
    Path script = home.resolve("completion/ratebook.bash");

    assertThat(succeed(command(Environment.program("bash"), "-c", tab, script)))
        .isEqualTo("explain\n");
  }

  @Test
  void theWindowsLauncherHasWindowsLineEnds() {
    assertThat(home.resolve("ratebook.cmd"))
        .content()
        .contains("\r\n")
        .doesNotContainPattern("[^\r]\n");
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group).toList();
  }

  private static ProcessBuilder ratebook(Object... args) {
    ProcessBuilder launcher = command(args).directory(work.toFile());
    launcher.command().add(0, temp.resolve("link").toString());
    launcher.environment().put("JAVA_HOME", System.getProperty("java.home"));
    launcher.environment().put("XDG_CACHE_HOME", temp.resolve("cache").toString());
    return launcher;
  }

  private static ProcessBuilder command(Object... words) {
    return new ProcessBuilder(Stream.of(words).map(Object::toString).toArray(String[]::new))
        .redirectErrorStream(true);
  }

  private static String succeed(ProcessBuilder command) throws Exception {
    Process process = command.start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }
}
