package dev.colourful;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasOwner;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.colourful.cli.Main;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LIBRARY = List.of("input", "spi", "linalg", "problem", "solver");

    /** Each package may use only those before it. */
    private static final List<String> ORDER = Stream.concat(
                    LIBRARY.stream(),
                    Stream.of(
                            "support",
                            "generator",
                            "files",
                            "analysis",
                            "profiler",
                            "benchmark",
                            "run",
                            "study",
                            "report",
                            "cli"))
            .toList();

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("jmh_generated"))
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void importsPointOnlyUpTheList() {
        classes().should().resideInAnyPackage(packages(ORDER)).check(SOURCE);
        requireOrder(ORDER);
    }

    @Test
    void theRunFolderKnowsNothingOfVerdictsAndNeitherOfPlanning() {
        requireOrder(List.of("run.store", "run.claims"));
        forbid(List.of("run.store", "run.claims"), "dev.colourful.run");
    }

    @Test
    void thePartsOfTheSolverKnowNothingOfItsRules() {
        List<String> parts = List.of("solver.simplex", "solver.exact", "solver.search");
        requireOrder(parts);
        forbid(parts, "dev.colourful.solver", "dev.colourful.solver.applications");
        forbid(parts, packages(List.of("solver.rule", "solver.paper", "solver.state", "solver.auto")));
        forbid(List.of("solver.state"), packages(List.of("solver.paper", "solver.auto")));
        forbid(List.of("solver.state", "solver.auto"), "dev.colourful.solver");
    }

    @Test
    void thePapersAlgorithmsNeedNothingButTheMoves() {
        classes()
                .that()
                .resideInAnyPackage(packages(List.of("solver.paper", "solver.rule")))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.colourful.solver.rule",
                        "dev.colourful.solver.paper",
                        "java.lang",
                        "java.util",
                        "org.jspecify..")
                .check(SOURCE);
        forbid(List.of("solver.rule"), "dev.colourful.solver.paper");
    }

    @Test
    void eachOfThePapersAlgorithmsStandsAlone() {
        List<JavaClass> algorithms = topLevel()
                .filter(type -> type.getPackageName().equals("dev.colourful.solver.paper"))
                .toList();
        assertThat(algorithms)
                .hasSize(7)
                .allSatisfy(algorithm -> assertThat(algorithm.getDirectDependenciesFromSelf())
                        .noneMatch(dependency -> algorithms.contains(dependency.getTargetClass())));
    }

    @Test
    void supportAndAnalysisKnowNothingOfColours() {
        forbid(
                List.of("support", "analysis"),
                packages(List.of("spi", "linalg", "problem", "solver", "generator", "files")));
        forbid(List.of("support", "analysis.document"), "org.openjdk..");
    }

    @Test
    void theProfilerNeedsOnlyWhatItsOwnJarAndJmhHold() {
        classes()
                .that()
                .resideInAPackage("dev.colourful.profiler..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.colourful.profiler..",
                        "java..",
                        "org.jspecify..",
                        "org.objectweb.asm..",
                        "org.openjdk.jmh..")
                .check(SOURCE);
    }

    @Test
    void theReadersOfJmhFilesKnowNothingOfFits() {
        forbid(List.of("analysis.jmh"), "dev.colourful.analysis");
    }

    @Test
    void theSolverNeedsNoHarnessAndNoFiles() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.colourful.linalg..", "dev.colourful.problem", "dev.colourful.solver..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.openjdk..", "picocli..", "com.fasterxml..")
                .check(SOURCE);
    }

    @Test
    void badInputIsOneKindOfException() {
        noClasses()
                .that()
                .doNotHaveSimpleName("BadInputException")
                .should()
                .callConstructorWhere(JavaCall.Predicates.target(HasOwner.Predicates.With.owner(
                        JavaClass.Predicates.equivalentTo(IllegalArgumentException.class))))
                .check(SOURCE);
    }

    @Test
    void noClassNameStandsTwice() {
        assertThat(topLevel().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
    }

    private static Stream<JavaClass> topLevel() {
        return SOURCE.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
    }

    private static void requireOrder(List<String> order) {
        for (int i = 1; i < order.size(); i++) {
            forbid(order.subList(0, i), packages(List.of(order.get(i))));
        }
    }

    private static void forbid(List<String> users, String... used) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(users))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .check(SOURCE);
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "dev.colourful." + name + "..").toArray(String[]::new);
    }
}
