package org.scrambler.acceptance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pf4j.Extension;
import org.scrambler.api.Component;

/** Holds the lines between the modules, on the jars that users get. */
class ArchitectureTest {
  private static final List<String> PLUGINS =
      List.of(
          "geometries",
          "boundaries",
          "bases",
          "ensembles",
          "observables",
          "noise",
          "symmetries",
          "averaged",
          "unitary");

  private static JavaClasses all;

  @BeforeAll
  static void importTheJars() throws IOException {
    Map<String, JarFile> jars = new TreeMap<>();
    try (Stream<Path> files = Files.walk(Product.HOME)) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString();
        if (name.matches("scrambler-.*\\.jar") && !jars.containsKey(name)) {
          jars.put(name, new JarFile(file.toFile()));
        }
      }
    }
    all = new ClassFileImporter().importJars(jars.values());
  }

  private static void onlyUses(String module, String... others) {
    Set<String> allowed =
        Stream.concat(Stream.of(module), Stream.of(others)).collect(Collectors.toSet());
    String[] forbidden =
        all.stream()
            .map(type -> type.getPackageName().split("\\.")[2])
            .distinct()
            .filter(name -> !allowed.contains(name))
            .map(ArchitectureTest::packages)
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(packages(module))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden)
        .check(all);
  }

  private static String packages(String module) {
    return "org.scrambler." + module + "..";
  }

  @Test
  void theApiAndTheNumericsStandAlone() {
    onlyUses("api");
    onlyUses("numerics");
  }

  @Test
  void pluginsKnowNeitherTheCoreNorEachOther() {
    PLUGINS.forEach(plugin -> onlyUses(plugin, "api", "numerics"));
  }

  @Test
  void theFrameworkKnowsNoPlugin() {
    onlyUses("testkit", "api", "numerics");
    onlyUses("core", "api", "numerics");
    onlyUses("report", "api", "numerics", "core");
    onlyUses("paper", "api", "numerics", "core", "report");
    onlyUses("cli", "api", "numerics", "core", "report", "paper");
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("org.scrambler.(**)").should().beFreeOfCycles().check(all);
  }

  /** Each of a module's packages, named from the bottom up, may use only those before it. */
  private static void standInOrder(String module, String... parts) {
    for (int low = 0; low < parts.length - 1; low++) {
      noClasses()
          .that()
          .resideInAPackage("org.scrambler." + module + parts[low])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              Stream.of(parts)
                  .skip(low + 1)
                  .map(part -> "org.scrambler." + module + part)
                  .toArray(String[]::new))
          .check(all);
    }
  }

  @Test
  void theLargeModulesKeepTheirOrder() {
    standInOrder(
        "averaged",
        ".model",
        ".stationary",
        ".dense",
        ".spectrum",
        ".cones",
        ".mps.state",
        ".mps.evolution",
        ".mps.ladder",
        ".mps",
        ".plain.state",
        ".plain.ladder",
        ".plain",
        ".population",
        ".trajectory",
        "");
    standInOrder("averaged", ".model", ".plain.state", ".plain.ladder", ".plain", "");
    standInOrder(
        "unitary", ".circuit", ".cone", ".statistics", ".engine", ".pauli", ".statevector", "");
    standInOrder("core.config", "", ".text", ".formula", ".sweep", ".check", ".study");
  }

  @Test
  void noTwoClassesOfAModuleShareAName() {
    assertThat(
            all.stream()
                .filter(
                    type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .map(type -> type.getPackageName().split("\\.")[2] + " " + type.getSimpleName()))
        .doesNotHaveDuplicates();
  }

  @Test
  void everyComponentIsAnExtension() {
    classes()
        .that()
        .implement(Component.class)
        .and()
        .doNotHaveModifier(JavaModifier.ABSTRACT)
        .should()
        .beAnnotatedWith(Extension.class)
        .check(all);
  }

  @Test
  void noCodeAsksWhichComponentItHas() {
    assertThat(
            all.stream()
                .flatMap(type -> type.getInstanceofChecks().stream())
                .filter(check -> !check.getRawType().isInterface())
                .filter(check -> check.getRawType().isAssignableTo(Component.class)))
        .isEmpty();
  }

  @Test
  void onlyTheNumericsUseTheVectorApi() {
    noClasses()
        .that()
        .resideOutsideOfPackage(packages("numerics"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator.vector")
        .check(all);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(all.stream().map(JavaClass::getPackage).distinct())
        .allSatisfy(
            each -> assertThat(each.isAnnotatedWith(NullMarked.class)).as(each.getName()).isTrue());
  }
}
