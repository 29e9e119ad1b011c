package dev.colourful.run.claims;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.run.store.BackendName;
import dev.colourful.run.store.JvmNames;
import dev.colourful.solver.Algorithm;
import java.util.Comparator;
import java.util.Optional;

/**
 * What a claim is about: one algorithm's step on one generator, backend and JVM.
 *
 * @param jvm its name; empty where the run has only one
 */
public record Step(Algorithm algorithm, String generator, String backend, String jvm) implements Comparable<Step> {
    private static final Comparator<Step> ORDER = Comparator.comparing(Step::algorithm)
            .thenComparing(Step::generator)
            .thenComparing(Step::backend, BackendName.ORDER)
            .thenComparing(Step::jvm);

    /** Empty for results with no algorithm. */
    static Optional<Step> of(BenchmarkKey key, JvmNames jvms) {
        return Algorithm.withId(key.param("algorithm"))
                .map(algorithm -> new Step(algorithm, key.param("generator"), key.param("backend"), jvms.of(key)));
    }

    /** Whether it ran on the same generator, backend and JVM. */
    public boolean sharesSettingWith(Step other) {
        return generator.equals(other.generator) && backend.equals(other.backend) && jvm.equals(other.jvm);
    }

    @Override
    public int compareTo(Step other) {
        return ORDER.compare(this, other);
    }
}
