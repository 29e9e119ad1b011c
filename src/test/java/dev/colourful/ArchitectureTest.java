package dev.colourful;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> ORDER = List.of(
            "linalg",
            "problem",
            "simplex",
            "exact",
            "search",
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
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("jmh_generated"))
            .importPackages("dev.colourful");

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
