package dev.colourful.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.problem.Configuration;
import dev.colourful.solver.Solver;
import dev.colourful.solver.Trail;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every backend but the reference, EJML, must also do. */
abstract class RivalContract extends BackendContract {
    @ParameterizedTest
    @EnumSource(Generator.class)
    void makesThePivotsThatEjmlMakes(Generator generator) {
        for (int d : new int[] {3, 8, 20}) {
            Configuration instance = generator.generate(d, d, Shape.DEFAULT, 1);
            for (String algorithm : new String[] {"A2", "A3-fast", "A4-fast", "A6", "A6-fast", "auto"}) {
                Solver solver = Solver.create().withAlgorithm(algorithm);
                Trail here = Trail.of(instance, solver.withBackend(backend().id()));
                assertThat(here.outcome().backend()).isEqualTo(backend().id());
                assertThat(here.simplices())
                        .isEqualTo(
                                Trail.of(instance, solver.withBackend("ejml")).simplices());
            }
        }
    }
}
