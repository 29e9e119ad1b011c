package dev.colourful.study;

import static java.util.Objects.requireNonNullElse;

import dev.colourful.generator.Generator;
import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Backends;
import dev.colourful.solver.Algorithm;
import dev.colourful.support.ClassPathDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code reproduce} that decide its plan. The preset fills in whatever is null. */
public final class StudyRequest {
    enum Preset {
        /** A tenth of the paper's samples, in the dimensions that fit a small heap. */
        QUICK,
        /** The paper's dimensions and sample sizes. */
        PAPER
    }

    enum Start {
        FIRST,
        SWEEP
    }

    private static final int QUICK_DIVISOR = 10;
    private static final int QUICK_LARGEST_DIMENSION = 192;

    /** Billions of operations for each large cell of the preset paper. */
    private static final double FULL_BUDGET = 400;

    private static final long ITERATION_LIMIT = 10_000_000;

    /** Below this a native call costs more than it saves. */
    private static final int NATIVE_FROM = 48;

    /** From about the default, halving. A2's iterations grow fourfold with each, so one more would treble the cost. */
    private static final List<Double> TUBE_ANGLES = List.of(0.48, 0.24, 0.12, 0.06, 0.03);

    private static final List<String> TUBE_ALGORITHMS = List.of("A1", "A2", "A3", "A4", "A5");
    private static final int TUBE_DIMENSION = 6;

    /** A narrow tube costs hundreds of ordinary instances, so its cells take this share of the preset's samples. */
    private static final int TUBE_SAMPLES_DIVISOR = 4;

    @Option(
            names = "--preset",
            paramLabel = "quick|paper",
            description = "paper: its dimensions and sample sizes. quick (default): a tenth of those, to d = 192.")
    Preset preset = Preset.QUICK;

    @Option(names = "--generators", split = ",", paramLabel = "G", description = "Default: G1 to G6.")
    @Nullable
    List<String> generators;

    @Option(
            names = "--algorithms",
            split = ",",
            paramLabel = "A",
            description = "Default: A1 to A7, and each rule on the class path.")
    @Nullable
    List<String> algorithms;

    @Option(names = "--dimensions", split = ",", paramLabel = "D", description = "Default: the preset's.")
    @Nullable
    List<Integer> dimensions;

    @Option(names = "--samples", paramLabel = "N", description = "Instances in each cell. Default: the preset's.")
    @Nullable
    Integer samples;

    @Option(names = "--seed", paramLabel = "S", description = "Decides every instance. Default: 1.")
    long seed = 1;

    @Option(names = "--angle", paramLabel = "RADIANS", description = "The tubes' angle (G2, G3). Default: pi/6.")
    @Nullable
    Double angle;

    @Option(
            names = "--tube-angles",
            split = ",",
            paramLabel = "RADIANS",
            description = "Also count on tubes of each of these angles. A whole preset does, from 0.48 to 0.03.")
    @Nullable
    List<Double> tubeAngles;

    @Option(names = "--spread", paramLabel = "RADIANS", description = "G6's spread. Default: 0.03/d.")
    @Nullable
    Double spread;

    @Option(
            names = "--jitter",
            paramLabel = "J",
            description = "Points of G4 and G5 lie J/d from their vertex. Default: 0.01.")
    @Nullable
    Double jitter;

    @Option(
            names = "--init",
            paramLabel = "first|sweep",
            description =
                    "Start from each colour's first point (default), or from the simplex of A4's first iteration.")
    Start start = Start.FIRST;

    @Option(names = "--paper-variants", description = "Run A1 to A6 as the paper has them, not their -fast variants.")
    boolean paperVariants;

    @Option(names = "--backend", paramLabel = "B", description = "Default: ejml, and from d = 48 openblas if it loads.")
    @Nullable
    String backend;

    @Option(names = "--max-iterations", paramLabel = "N", description = "The limit of one solve. Default: 10 million.")
    @Nullable
    Long iterationLimit;

    @Option(
            names = "--budget",
            paramLabel = "BILLIONS",
            description = "Operations for each cell that the paper found too large. Default: the preset's.")
    @Nullable
    Double budget;

    private void checkRanges() {
        if (samples != null && (samples < 1 || samples > StudyCell.MAX_SAMPLES)) {
            throw new BadInputException("--samples must be from 1 to " + StudyCell.MAX_SAMPLES + ", not " + samples);
        }
        if (iterationLimit != null && iterationLimit < 1) {
            throw new BadInputException("--max-iterations must be at least 1, not " + iterationLimit);
        }
        if (budget != null && !(budget >= 0 && Double.isFinite(budget))) {
            throw new BadInputException("--budget must be a finite number, 0 or more, not " + budget);
        }
    }

    private boolean isWholePreset() {
        return generators == null
                && algorithms == null
                && dimensions == null
                && angle == null
                && spread == null
                && jitter == null
                && start == Start.FIRST;
    }

    public StudyPlan plan() {
        return planLike(null);
    }

    /** Plans with the backends that an earlier study chose, whatever loads today, and without tubes if it had none. */
    StudyPlan planLike(@Nullable StudyPlan earlier) {
        checkRanges();
        List<Algorithm> rules = algorithmsOr(Paper.ALGORITHMS);
        List<StudyCell> cells = new ArrayList<>();
        for (Generator generator : inTableOrder(requireNonNullElse(generators, Paper.GENERATORS), Generator::named)) {
            for (Algorithm algorithm : rules) {
                for (int d : dimensionsOf(generator)) {
                    cells.add(cell(generator, algorithm, d, null, earlier));
                }
            }
        }
        if (tubeAngles != null || (isWholePreset() && (earlier == null || earlier.narrowsTubes()))) {
            cells.addAll(tubeCells(earlier));
        }
        String classes = cells.stream().anyMatch(StudyCell::hasUsersCode) ? ClassPathDigest.current() : null;
        return new StudyPlan(seed, angle, spread, jitter, start == Start.SWEEP, cells, classes);
    }

    /** Those that were asked for, or else these and every rule on the class path. */
    private List<Algorithm> algorithmsOr(List<String> usual) {
        return algorithms != null
                ? inTableOrder(algorithms, Algorithm::named)
                : Arrays.stream(Algorithm.values())
                        .filter(one -> usual.contains(one.id()) || one.isFromClassPath())
                        .toList();
    }

    private List<StudyCell> tubeCells(@Nullable StudyPlan earlier) {
        List<StudyCell> cells = new ArrayList<>();
        List<Generator> tubes = inTableOrder(requireNonNullElse(generators, Paper.TUBES), Generator::named).stream()
                .filter(generator -> Paper.TUBES.contains(generator.id()))
                .toList();
        if (tubes.isEmpty()) {
            throw new BadInputException(
                    "--tube-angles needs a tube among the --generators: " + String.join(" or ", Paper.TUBES));
        }
        for (Generator tube : tubes) {
            for (Algorithm algorithm : algorithmsOr(TUBE_ALGORITHMS)) {
                for (int d : inTableOrder(requireNonNullElse(dimensions, List.of(TUBE_DIMENSION)), d -> d)) {
                    for (double own : inTableOrder(requireNonNullElse(tubeAngles, TUBE_ANGLES), a -> a)) {
                        cells.add(cell(tube, algorithm, d, own, earlier));
                    }
                }
            }
        }
        return cells;
    }

    private StudyCell cell(
            Generator generator, Algorithm algorithm, int d, @Nullable Double ownAngle, @Nullable StudyPlan earlier) {
        int divisor = preset == Preset.QUICK ? QUICK_DIVISOR : 1;
        int usual = Paper.samples(d) / divisor;
        int count = requireNonNullElse(samples, ownAngle == null ? usual : usual / TUBE_SAMPLES_DIVISOR);
        long limit = ITERATION_LIMIT;
        OptionalDouble expected = OperationBudget.expectedIterations(generator.id(), algorithm.id(), d);
        if (expected.isPresent()) {
            long paidFor = OperationBudget.iterations(requireNonNullElse(budget, FULL_BUDGET / divisor), d);
            count = (int) Math.min(count, (long) (paidFor / expected.getAsDouble()));
            // A6 outgrows the forecast, so no solve may spend more than its whole cell was given.
            limit = count == 0 ? limit : paidFor;
        }
        String variant = (paperVariants || !algorithm.isInPaper() ? algorithm : algorithm.fast()).id();
        limit = requireNonNullElse(iterationLimit, limit);
        return new StudyCell(generator.id(), algorithm.id(), d, variant, backendAt(d, earlier), count, limit, ownAngle);
    }

    private List<Integer> dimensionsOf(Generator generator) {
        return dimensions != null
                ? inTableOrder(dimensions, d -> d)
                : Paper.column(generator.id(), "A1").stream()
                        .map(Paper.Count::dimension)
                        .filter(d -> preset == Preset.PAPER || d <= QUICK_LARGEST_DIMENSION)
                        .toList();
    }

    /** The order and spelling of a list must not change the plan, or shards typed differently would not merge. */
    private static <N, T extends Comparable<T>> List<T> inTableOrder(List<N> names, Function<N, T> lookUp) {
        return names.stream().map(lookUp).distinct().sorted().toList();
    }

    /** A new study takes OpenBLAS in the larger dimensions if it loads. One of small dimensions never tries. */
    private String backendAt(int d, @Nullable StudyPlan earlier) {
        if (backend != null) {
            return Backends.canonical(backend);
        }
        if (earlier != null) {
            return earlier.cells().stream()
                    .filter(cell -> cell.dimension() == d)
                    .map(StudyCell::backend)
                    .findFirst()
                    .orElse("ejml");
        }
        try {
            return d >= NATIVE_FROM ? Backends.load("openblas").id() : "ejml";
        } catch (BadInputException unavailable) {
            return "ejml";
        }
    }
}
