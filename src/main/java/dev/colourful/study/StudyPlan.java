package dev.colourful.study;

import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.input.BadInputException;
import dev.colourful.problem.Configuration;
import dev.colourful.solver.Solver;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a study's results depend on. An absent angle, spread or jitter is the generators' default.
 *
 * @param classes a digest of the class path, where a user's rule or backend takes part
 */
public record StudyPlan(
        long seed,
        @Nullable Double angle,
        @Nullable Double spread,
        @Nullable Double jitter,
        boolean sweepStart,
        List<StudyCell> cells,
        @Nullable String classes) {
    public StudyPlan {
        cells = List.copyOf(cells);
        Shape.of(angle, spread).withJitter(jitter);
        if (cells.isEmpty()) {
            throw new BadInputException("a study needs at least one generator, algorithm and dimension");
        }
    }

    Configuration instance(StudyCell cell, long instanceSeed) {
        Shape shape =
                Shape.of(cell.angle() == null ? angle : cell.angle(), spread).withJitter(jitter);
        return Generator.named(cell.generator()).generate(cell.dimension(), instanceSeed, shape, 1);
    }

    /** How many of one kind are drawn: as many as the largest of their cells takes. */
    int instances(String kind) {
        return cells.stream()
                .filter(cell -> cell.instanceKind().equals(kind))
                .mapToInt(StudyCell::samples)
                .max()
                .orElseThrow();
    }

    boolean narrowsTubes() {
        return cells.stream().anyMatch(cell -> cell.angle() != null);
    }

    Solver solver(StudyCell cell) {
        Solver solver = Solver.create()
                .withAlgorithm(cell.variant())
                .withBackend(cell.backend())
                .withIterationLimit(cell.iterationLimit())
                .withThreads(1);
        return sweepStart ? solver.withSweepStart() : solver;
    }

    /** Each generator, dimension and angle has seeds of its own, so that the points of a fit are independent. */
    long instanceSeed(StudyCell cell, int instance) {
        long stream = ((long) cell.generator().hashCode() << 32) + cell.dimension();
        long first = Generator.instanceSeed(seed, stream);
        return Generator.instanceSeed(
                cell.angle() == null ? first : Generator.instanceSeed(first, Double.doubleToLongBits(cell.angle())),
                instance);
    }

    /**
     * Whether a side experiment's option reaches this cell, so that the paper's figure is for something else. The paper gives
     * no jitter, so no jitter departs from it.
     */
    boolean departsFromPaper(StudyCell cell) {
        return sweepStart
                || (angle != null && Paper.TUBES.contains(cell.generator()))
                || (spread != null && cell.generator().equals(Generator.G6.id()));
    }

    /** Names the first thing that makes the two plans' counts unfit to be added up. */
    Optional<String> difference(StudyPlan other) {
        return differ("the seed", seed, other.seed)
                .or(() -> differ("the angle", angle, other.angle))
                .or(() -> differ("the spread", spread, other.spread))
                .or(() -> differ("the jitter", jitter, other.jitter))
                .or(() -> differ("the sweep start", sweepStart, other.sweepStart))
                .or(() -> differ("the number of cells", cells.size(), other.cells.size()))
                .or(() -> cellDifference(other))
                .or(() -> differ("the digest of the classes of a rule or backend", classes, other.classes));
    }

    private Optional<String> cellDifference(StudyPlan other) {
        for (int i = 0; i < cells.size(); i++) {
            StudyCell a = cells.get(i);
            StudyCell b = other.cells.get(i);
            if (!a.equals(b)) {
                return differ("cell " + (i + 1), a.toString(), b.toString())
                        .or(() -> differ("the variant of " + a, a.variant(), b.variant()))
                        .or(() -> differ("the backend of " + a, a.backend(), b.backend()))
                        .or(() -> differ("the sample size of " + a, a.samples(), b.samples()))
                        .or(() -> differ("the iteration limit of " + a, a.iterationLimit(), b.iterationLimit()));
            }
        }
        return Optional.empty();
    }

    private static Optional<String> differ(String what, @Nullable Object a, @Nullable Object b) {
        return Objects.equals(a, b)
                ? Optional.empty()
                : Optional.of(what + " is " + Objects.toString(a, "the default") + " against "
                        + Objects.toString(b, "the default"));
    }
}
