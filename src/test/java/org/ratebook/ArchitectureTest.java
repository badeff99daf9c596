package org.ratebook;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.ratebook");

  /** Each top-level package, and those that it may use besides "problem". */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          problem  | problem
          calc     | problem
          document | problem
          io       | calc document
          config   | calc document io
          source   | calc io config
          tariff   | calc document io
          audit    | calc io
          template | calc document
          render   | calc document
          filing   | calc document io config source tariff template
          publish  | calc document io config source tariff template render filing
          build    | calc document io config source template filing publish
          cli      | audit source filing publish build
          api      | calc filing build
          """)
  void packagesDependInOneDirection(String name, String allowed) {
    String[] others =
        Stream.of(("problem " + name + " " + allowed).split(" ", -1))
            .map(each -> "org.ratebook." + each + "..")
            .toArray(String[]::new);

    noClasses()
        .that()
        .resideInAPackage("org.ratebook." + name + "..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.ratebook..").and(resideOutsideOfPackages(others)))
        .check(PRODUCT);
  }

  @Test
  void thereIsNoOtherTopLevelPackage() {
    assertThat(PRODUCT.getPackage("org.ratebook").getSubpackages())
        .map(JavaPackage::getRelativeName)
        .containsExactlyInAnyOrder(
            "problem",
            "calc",
            "document",
            "io",
            "config",
            "source",
            "tariff",
            "audit",
            "template",
            "render",
            "filing",
            "publish",
            "build",
            "cli",
            "api");
  }

  @Test
  void theApiShowsOnlyItsOwnTypesAndTheJdks() {
    classes()
        .that()
        .resideInAPackage("org.ratebook.api..")
        .and()
        .arePublic()
        .should(
            new ArchCondition<JavaClass>("show only their own types and the JDK's") {
              @Override
              public void check(JavaClass type, ConditionEvents events) {
                shownBy(type)
                    .map(JavaClass::getBaseComponentType)
                    .filter(shown -> !shown.isPrimitive())
                    .map(JavaClass::getName)
                    .filter(name -> !name.matches("(java|org\\.ratebook\\.api)\\..*"))
                    .map(name -> type.getName() + " shows " + name)
                    .forEach(text -> events.add(SimpleConditionEvent.violated(type, text)));
              }
            })
        .check(PRODUCT);
  }

  /** Every type in a class's supertypes and visible members, type arguments included. */
  private static Stream<JavaClass> shownBy(JavaClass type) {
    Set<JavaClass> shown = new HashSet<>();
    Stream.of(
            type.getSuperclass().stream(),
            type.getInterfaces().stream(),
            type.getTypeParameters().stream())
        .<JavaType>flatMap(types -> types)
        .forEach(above -> shown.addAll(above.getAllInvolvedRawTypes()));
    for (JavaMember member : type.getMembers()) {
      if (!Collections.disjoint(
          member.getModifiers(), Set.of(JavaModifier.PUBLIC, JavaModifier.PROTECTED))) {
        shown.addAll(member.getAllInvolvedRawTypes());
        if (member instanceof JavaCodeUnit code) {
          shown.addAll(code.getExceptionTypes());
        }
      }
    }
    return shown.stream();
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.ratebook.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theCoreUsesNoLibraryAndNoFile() {
    classes()
        .that()
        .resideInAnyPackage("org.ratebook.problem..", "org.ratebook.calc..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "",
            "org.ratebook..",
            "org.jspecify..",
            "java.lang..",
            "java.math",
            "java.nio",
            "java.nio.charset",
            "java.text",
            "java.time..",
            "java.util..")
        .check(PRODUCT);
  }

  @Test
  void nothingReadsTheClockTheLocaleOrTheTimeZone() {
    noClasses()
        .should()
        .callMethod(LocalDate.class, "now")
        .orShould()
        .callMethod(Instant.class, "now")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(ZoneId.class, "systemDefault")
        .orShould()
        .callMethod(Locale.class, "getDefault")
        .check(PRODUCT);
  }
}
