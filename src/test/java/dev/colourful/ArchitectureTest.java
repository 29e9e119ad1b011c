package dev.colourful;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.colourful.cli.Main;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package is meant to be split at about 20. */
    private static final int MOST_CLASSES = 24;

    private static final List<String> ORDER = List.of(
            "linalg",
            "problem",
            "simplex",
            "exact",
            "search",
            "claim",
            "solver",
            "generator",
            "applications",
            "support",
            "io",
            "analysis",
            "benchmark",
            "run",
            "study",
            "findings",
            "document",
            "report",
            "cli");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("jmh_generated"))
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void importsPointOnlyUpTheList() {
        classes().should().resideInAnyPackage(packages(ORDER)).check(SOURCE);
        for (int i = 1; i < ORDER.size(); i++) {
            forbid(ORDER.subList(0, i), packages(List.of(ORDER.get(i))));
        }
    }

    @Test
    void analysisKnowsNothingOfColours() {
        forbid(List.of("analysis"), packages(ORDER.subList(0, ORDER.indexOf("support"))));
    }

    @Test
    void theReadersOfJmhFilesKnowNothingOfFits() {
        forbid(List.of("analysis.jmh"), "dev.colourful.analysis");
    }

    @Test
    void theSolverNeedsNoHarness() {
        forbid(ORDER.subList(0, ORDER.indexOf("generator")), "org.openjdk..", "picocli..", "com.fasterxml..");
    }

    @Test
    void supportAndDocumentsKnowNothingOfColours() {
        forbid(List.of("support", "document"), packages(ORDER.subList(0, ORDER.indexOf("support"))));
        forbid(List.of("document"), packages(List.of("io", "benchmark", "run", "study", "findings")));
        forbid(List.of("support", "document"), "org.openjdk..");
    }

    @Test
    void noClassNameStandsTwice() {
        assertThat(topLevel().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
    }

    @Test
    void noPackageIsCrowded() {
        assertThat(topLevel().collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((name, classes) -> assertThat(classes).as(name).isLessThanOrEqualTo(MOST_CLASSES));
    }

    private static Stream<JavaClass> topLevel() {
        return SOURCE.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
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
