package io.queuenet.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.queuenet.internal.method.SolutionMethod;
import io.queuenet.planner.Method;
import io.queuenet.planner.Sensitivity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/test-classes/"))
          .withImportOption(location -> !location.contains("/io/queuenet/benchmarks/"))
          .importPackages("io.queuenet");

  private static final String[] CORE = {
    "io.queuenet.model..",
    "io.queuenet.result..",
    "io.queuenet.error..",
    "io.queuenet.open..",
    "io.queuenet.queue..",
    "io.queuenet.internal.."
  };

  /** All that other modules may use of the core beyond its API. */
  private static final String[] SHARED_CORE =
      Stream.of(
              "",
              ".draft",
              ".generate",
              ".method",
              ".model",
              ".numeric",
              ".open",
              ".queue",
              ".queue.chain",
              ".queue.design",
              ".result",
              ".time",
              ".traffic")
          .map(topic -> "io.queuenet.internal" + topic)
          .toArray(String[]::new);

  private static final String CLI = "io.queuenet.cli..";
  private static final String FILES = "io.queuenet.io..";
  private static final String REPORT = "io.queuenet.report..";

  @Test
  void modulesDependOnlyDownwards() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("core")
        .definedBy(CORE)
        .layer("closed")
        .definedBy("io.queuenet.closed..")
        .layer("qna")
        .definedBy("io.queuenet.qna..")
        .layer("systems")
        .definedBy("io.queuenet.systems..")
        .layer("sim")
        .definedBy("io.queuenet.sim..")
        .layer("planner")
        .definedBy("io.queuenet.planner..")
        .layer("files")
        .definedBy(FILES)
        .layer("report")
        .definedBy(REPORT)
        .layer("cli")
        .definedBy(CLI)
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("closed")
        .mayOnlyAccessLayers("core")
        .whereLayer("qna")
        .mayOnlyAccessLayers("core")
        .whereLayer("systems")
        .mayOnlyAccessLayers("core", "qna")
        .whereLayer("sim")
        .mayOnlyAccessLayers("core")
        .whereLayer("planner")
        .mayOnlyAccessLayers("core", "closed", "qna", "systems", "sim")
        .whereLayer("files")
        .mayOnlyAccessLayers("core")
        .whereLayer("report")
        .mayOnlyAccessLayers("core", "sim", "planner", "files")
        .check(ALL);
  }

  @Test
  void otherModulesUseOnlyTheSharedPackagesOfTheCore() {
    noClasses()
        .that()
        .resideOutsideOfPackages(CORE)
        .should()
        .dependOnClassesThat(
            resideInAPackage("io.queuenet.internal..")
                .and(JavaClass.Predicates.resideOutsideOfPackages(SHARED_CORE)))
        .check(ALL);
  }

  @Test
  void theManualAndTheModuleListTheSharedPackages() throws IOException {
    String module =
        Files.readString(Run.CHECKOUT.resolve("engine-core/src/main/module/module-info.java"));
    assertThat(
            Pattern.compile("exports (\\S+) to")
                .matcher(module)
                .results()
                .map(found -> found.group(1)))
        .containsExactlyInAnyOrder(SHARED_CORE);
    String manual = Files.readString(Run.CHECKOUT.resolve("docs/architecture.md"));
    for (String name : SHARED_CORE) {
      assertThat(manual).contains("| `" + name.substring("io.queuenet.".length()) + "` |");
    }
  }

  @Test
  void thePlannerKnowsMethodsOnlyByTheirInterface() {
    noClasses()
        .that()
        .resideInAPackage("io.queuenet.planner.internal..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Method.class)
        .orShould()
        .dependOnClassesThat(JavaClass.Predicates.implement(SolutionMethod.class))
        .check(ALL);
  }

  @Test
  void sensitivityDependsOnItsAnalysisAndNotTheReverse() {
    noClasses()
        .that()
        .resideInAPackage("io.queuenet.planner.internal..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Sensitivity.class)
        .check(ALL);
  }

  /** The class path allows a package in two jars; the module path does not. */
  @Test
  void everyPackageLivesInOneModule() throws IOException {
    List<Path> modules;
    try (Stream<Path> folders = Files.list(Run.CHECKOUT)) {
      modules = folders.toList();
    }
    for (String name : ALL.stream().map(JavaClass::getPackageName).distinct().toList()) {
      String sources = "src/main/java/" + name.replace('.', '/');
      assertThat(modules)
          .as(name)
          .filteredOn(module -> Files.isDirectory(module.resolve(sources)))
          .hasSize(1);
    }
  }

  @Test
  void solversKnowNothingOfFilesOrCommandLines() {
    noClasses()
        .that()
        .resideOutsideOfPackages(CLI, FILES, REPORT)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "com.fasterxml..", "org.snakeyaml..", "picocli..")
        .check(ALL);
  }

  @Test
  void librariesNeitherPrintNorExitNorKeepGlobalState() {
    noClasses()
        .that()
        .resideOutsideOfPackage(CLI)
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(ALL);
    fields().that().areStatic().should().beFinal().check(ALL);
  }

  @Test
  void onlyTheSimdPackageLinksToTheVectorApi() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..simd")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("jdk.incubator.vector..", "..simd")
        .check(ALL);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(ALL.stream().map(JavaClass::getPackage).distinct())
        .allMatch(owner -> owner.isAnnotatedWith(NullMarked.class));
  }

  @Test
  void theApiMentionsNoInternalOrForeignType() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : ALL) {
      if (isApi(type)) {
        List<JavaClass> supertypes = new ArrayList<>(type.getAllRawInterfaces());
        supertypes.addAll(type.getAllRawSuperclasses());
        if (!supertypes.stream().allMatch(ArchitectureTest::mayBeMentioned)) {
          leaks.add(type.getName());
        }
        for (JavaMember member : type.getMembers()) {
          if (member.getModifiers().contains(JavaModifier.PUBLIC)
              && !member.getAllInvolvedRawTypes().stream()
                  .allMatch(ArchitectureTest::mayBeMentioned)) {
            leaks.add(member.getFullName());
          }
        }
      }
    }
    assertThat(leaks).isEmpty();
  }

  private static boolean isApi(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !resideInAPackage("..internal..").test(type)
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }

  private static boolean mayBeMentioned(JavaClass mentioned) {
    JavaClass type = mentioned.getBaseComponentType();
    return type.isPrimitive()
        || type.getPackageName().startsWith("java.")
        || (type.getPackageName().startsWith("io.queuenet.") && isApi(type));
  }
}
