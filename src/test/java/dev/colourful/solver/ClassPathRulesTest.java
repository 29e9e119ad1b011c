package dev.colourful.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.colourful.generator.Generator;
import dev.colourful.solver.paper.A1Barany;
import dev.colourful.solver.rule.PivotRule;
import dev.colourful.solver.rule.RuleProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

public class ClassPathRulesTest {
    public static class Good implements RuleProvider {
        @Override
        public String name() {
            return getClass().getSimpleName();
        }

        @Override
        public PivotRule newRule() {
            return new A1Barany();
        }

        @Override
        public OptionalDouble claimedExponent() {
            return OptionalDouble.of(name().equals("Steep") ? Double.NaN : 3);
        }
    }

    public static class Steep extends Good {}

    public static class Hybrid extends Good {}

    public static class Has_Underscore extends Good {}

    public static class Twin extends Good {}

    public static class OtherTwin extends Good {
        @Override
        public String name() {
            return "TWIN";
        }
    }

    public static class Nameless extends Good {
        @Override
        public String name() {
            throw new UnsupportedOperationException("not yet");
        }
    }

    public static class Broken extends Good {
        public Broken() {
            throw new IllegalStateException("no licence");
        }
    }

    @Test
    void eachProviderThatCannotBeUsedGetsItsCauseAndSparesTheOthers(@TempDir Path folder) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.write(
                services.resolve(RuleProvider.class.getName()),
                Stream.of(
                                "Missing",
                                "Broken",
                                "Nameless",
                                "Steep",
                                "Hybrid",
                                "Has_Underscore",
                                "Twin",
                                "OtherTwin",
                                "Good")
                        .map(name -> getClass().getName() + "$" + name)
                        .toList());
        ClassPathRules found = UserRules.load(folder);

        assertThat(found.rules()).singleElement().satisfies(rule -> {
            assertThat(rule.id()).isEqualTo("Good");
            assertThat(rule.claim()).contains(new Claim(3, false, Algorithm.Author.USER));
            assertThat(rule.isFromClassPath()).isTrue();
            assertThat(rule).isGreaterThan(Algorithm.AUTO);
        });
        assertThat(found.refusals())
                .satisfiesExactly(
                        text -> assertThat(text).contains("Missing not found"),
                        text -> assertThat(text).contains("Broken", "no licence"),
                        text -> assertThat(text).contains("Nameless", "not yet"),
                        text -> assertThat(text).contains("Steep", "from 0 to 9, not NaN"),
                        text -> assertThat(text).contains("Hybrid", "built-in A5"),
                        text -> assertThat(text).contains("hyphens, not 'Has_Underscore'"),
                        text -> assertThat(text).contains("$Twin and", "OtherTwin", "share the name"));
    }

    @Test
    void aStoredRuleKeepsItsIdentityButCannotBeRun() {
        assertThat(Algorithm.stored("gone")).isSameAs(Algorithm.withId("gone").orElseThrow());
        assertThat(Algorithm.values()).doesNotContain(Algorithm.stored("gone"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Algorithm.named("gone"))
                .withMessageContaining("class path");
        assertThat(Algorithm.withId("=1+1")).isEmpty();
    }

    @Test
    void aColdVariantIsNeverTakenForTheFastOne() {
        assertThat(Stream.of(Algorithm.A1_COLD, Algorithm.A3_COLD, Algorithm.A5_COLD, Algorithm.A3)
                        .map(Algorithm::fast))
                .containsExactly(Algorithm.A1_FAST, Algorithm.A3_FAST, Algorithm.A5_FAST, Algorithm.A3_FAST);
    }

    @ParameterizedTest
    @EnumSource(Generator.class)
    void theExampleSolvesEveryGenerator(Generator generator) {
        for (int seed = 0; seed < 10; seed++) {
            Instance instance = Instance.generated(generator, 3 + 2 * seed, seed);
            instance.assertSolved(instance.solve(UserRules.solver(UserRules.example())));
        }
    }
}
