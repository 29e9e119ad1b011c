package dev.colourful.study;

import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.input.BadInputException;
import dev.colourful.problem.Configuration;
import dev.colourful.solver.Solver;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        Map<String, Object> theirs = other.settings();
        return settings().entrySet().stream()
                .filter(mine -> !mine.getValue().equals(theirs.get(mine.getKey())))
                .findFirst()
                .map(mine -> mine.getKey() + " is " + mine.getValue() + " against " + theirs.get(mine.getKey()));
    }

    private Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("the seed", seed);
        settings.put("the angle", Objects.toString(angle, "the default"));
        settings.put("the spread", Objects.toString(spread, "the default"));
        settings.put("the jitter", Objects.toString(jitter, "the default"));
        settings.put("the sweep start", sweepStart);
        settings.put("the number of cells", cells.size());
        for (int i = 0; i < cells.size(); i++) {
            StudyCell cell = cells.get(i);
            settings.put("cell " + (i + 1), cell.toString());
            settings.put("the variant of " + cell, cell.variant());
            settings.put("the backend of " + cell, cell.backend());
            settings.put("the sample size of " + cell, cell.samples());
            settings.put("the iteration limit of " + cell, cell.iterationLimit());
        }
        settings.put("the digest of the classes of a rule or backend", Objects.toString(classes, "absent"));
        return settings;
    }
}
