package dev.colourful.study;

import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Backends;
import dev.colourful.solver.Algorithm;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a table, as planned.
 *
 * @param algorithm the name that the entry stands under
 * @param variant the algorithm that is run, which makes the same pivots
 * @param samples 0 when the budget does not pay for one instance
 * @param angle its own tube angle, if it belongs to the series of narrowing tubes and not to the paper's tables
 */
public record StudyCell(
        String generator,
        String algorithm,
        int dimension,
        String variant,
        String backend,
        int samples,
        long iterationLimit,
        @Nullable Double angle) {
    static final int MAX_SAMPLES = 100_000_000;

    public StudyCell {
        generator = Generator.named(generator).id();
        algorithm = Algorithm.stored(algorithm).id();
        variant = Algorithm.stored(variant).id();
        backend = Backends.stored(backend);
        Generator.checkDimension(dimension);
        Shape.of(angle, null);
        if (samples < 0 || samples > MAX_SAMPLES || iterationLimit < 1) {
            throw new BadInputException("a cell's samples or iteration limit is out of range");
        }
    }

    boolean hasUsersCode() {
        return Algorithm.stored(variant).isFromClassPath()
                || !Backends.builtInIds().contains(backend);
    }

    /** Cells that agree in this solve the same instances. */
    String instanceKind() {
        return generator + " " + dimension + " " + angle;
    }

    /** A cell with fewer samples than there are instances takes evenly spaced ones, and so fills at the same pace. */
    boolean takes(int instance, int instances) {
        return (long) instance * samples % instances < samples;
    }

    @Override
    public String toString() {
        return generator + " " + algorithm + " d=" + dimension + (angle == null ? "" : " angle=" + angle);
    }
}
