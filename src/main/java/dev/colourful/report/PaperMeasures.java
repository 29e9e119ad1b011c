package dev.colourful.report;

import dev.colourful.analysis.Fit;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.SampleMean;
import dev.colourful.generator.Generator;
import dev.colourful.report.Statement.Measured;
import dev.colourful.run.store.RunRecord;
import dev.colourful.solver.Algorithm;
import dev.colourful.study.Result;
import dev.colourful.study.Study;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The quantities that the paper's statements are about. Each is taken at the largest dimension that has it.
 *
 * @param cold whether the times of A1, A3 and A5 are those of their cold variants
 */
record PaperMeasures(Optional<RunFindings> run, List<Study> studies, boolean cold) {
    /** With fewer of the paper's algorithms in a ranking, the one that would have won may be missing. */
    private static final int FEWEST_RIVALS = 4;

    /** The times are of one run, since no ratio may be taken across machines. The cold variants are nearer the paper's code. */
    static PaperMeasures of(List<RunFindings> runs, List<Study> studies) {
        Optional<RunFindings> run = runs.stream()
                .max(Comparator.comparingInt(one -> one.solves().rankings().size()));
        boolean cold = run.stream()
                .flatMap(one -> one.solves().largestOfEachSeries().stream())
                .anyMatch(one -> one.algorithm().isCold());
        return new PaperMeasures(run, studies, cold);
    }

    private Stream<SolveRanking> rankings(Predicate<SolveRanking> wanted) {
        return run.stream()
                .flatMap(one -> one
                        .solves()
                        .largest(ranking -> ranking.instances().threads() == 1
                                && isOnPapersShape(one, ranking)
                                && wanted.test(ranking))
                        .stream());
    }

    private static boolean isOnPapersShape(RunFindings findings, SolveRanking ranking) {
        RunRecord run = findings.run();
        return run == null
                || hasPapersShape(
                        ranking.instances().generator(),
                        run.plan().angle(),
                        run.plan().spread());
    }

    /** The paper says nothing of a generator whose angle or spread the user has changed. */
    private static boolean hasPapersShape(String generator, @Nullable Double angle, @Nullable Double spread) {
        return switch (Generator.named(generator)) {
            case G2, G3 -> angle == null;
            case G6 -> spread == null;
            default -> true;
        };
    }

    /** The cells that stand for the paper's algorithms, fastest first. */
    private List<SolveCell> entrants(SolveRanking ranking) {
        return ranking.entrants().stream()
                .filter(cell -> (cold && cell.algorithm().original().usesQpSolver())
                        ? cell.algorithm().isCold()
                        : cell.algorithm().isInPaper())
                .toList();
    }

    private Optional<SolveCell> of(SolveRanking ranking, Algorithm algorithm) {
        return entrants(ranking).stream()
                .filter(cell -> cell.algorithm().original() == algorithm)
                .findFirst();
    }

    /** Only among rankings of nearly all the paper's algorithms, where the run has such, so that all tests are on one size. */
    private Stream<Measured> ofPair(Algorithm a, Algorithm b, BiFunction<SolveCell, SolveCell, Estimate> ratio) {
        Predicate<SolveRanking> both =
                ranking -> of(ranking, a).isPresent() && of(ranking, b).isPresent();
        Predicate<SolveRanking> full = both.and(this::isFull);
        return rankings(rankings(full).findAny().isPresent() ? full : both)
                .map(ranking ->
                        measured(of(ranking, a).orElseThrow(), of(ranking, b).orElseThrow(), ratio));
    }

    private boolean isFull(SolveRanking ranking) {
        return entrants(ranking).size() >= FEWEST_RIVALS;
    }

    private static Measured measured(SolveCell a, SolveCell b, BiFunction<SolveCell, SolveCell, Estimate> ratio) {
        return new Measured(a.instances().generator(), a.instances().dimension(), ratio.apply(a, b));
    }

    Stream<Measured> timeRatio(Algorithm a, Algorithm b) {
        return ofPair(a, b, SolveCell::over);
    }

    /** On G1, which the paper timed. */
    Stream<Measured> iterationRatio(Algorithm a, Algorithm b) {
        return ofPair(a, b, (one, other) -> one.logSecondsPerIteration().over(other.logSecondsPerIteration()))
                .filter(measured -> measured.generator().equals("G1"));
    }

    Stream<Measured> iterationOnTubeOverG1(Algorithm algorithm) {
        Map<String, SolveCell> cells = rankings(
                        ranking -> isFull(ranking) && of(ranking, algorithm).isPresent())
                .collect(Collectors.toMap(
                        ranking -> ranking.instances().generator(),
                        ranking -> of(ranking, algorithm).orElseThrow()));
        SolveCell tube = cells.get("G3");
        SolveCell plain = cells.get("G1");
        if (tube == null
                || plain == null
                || tube.instances().dimension() != plain.instances().dimension()) {
            return Stream.empty();
        }
        return Stream.of(measured(
                tube,
                plain,
                (one, other) -> one.logSecondsPerIteration().unpaired().over(other.logSecondsPerIteration())));
    }

    /** A ranking that has only some of the cold variants is passed over, since one that is missing might have won. */
    Stream<Measured> bestOverOthers(Set<Algorithm> chosen) {
        return rankings(ranking -> isFull(ranking)
                        && ranking.cells().stream()
                                .filter(cell -> cell.algorithm().isInPaper())
                                .allMatch(cell -> of(ranking, cell.algorithm()).isPresent()))
                .flatMap(ranking -> bestOverOthers(entrants(ranking), chosen).stream());
    }

    private static Optional<Measured> bestOverOthers(List<SolveCell> entrants, Set<Algorithm> chosen) {
        Predicate<SolveCell> isChosen = cell -> chosen.contains(cell.algorithm().original());
        return entrants.stream()
                .filter(isChosen)
                .findFirst()
                .flatMap(best -> entrants.stream()
                        .filter(isChosen.negate())
                        .findFirst()
                        .map(other -> measured(best, other, SolveCell::over)));
    }

    /** The cells whose means can be trusted, by rising dimension. */
    private Stream<Result> counts(Algorithm algorithm, boolean sweepStart) {
        return studies.stream()
                .filter(study -> study.plan().sweepStart() == sweepStart)
                .limit(1)
                .flatMap(study -> study.results().stream()
                        .filter(result -> hasPapersShape(
                                result.cell().generator(),
                                study.plan().angle(),
                                study.plan().spread())))
                .filter(result -> result.hasEnoughSamples()
                        && CountGrowth.isSound(result)
                        && Algorithm.stored(result.cell().algorithm()).original() == algorithm);
    }

    Stream<Measured> countRatio(Algorithm a, Algorithm b) {
        return quotients(counts(a, false), counts(b, false).toList());
    }

    Stream<Measured> sweepStartRatio(Algorithm algorithm) {
        return quotients(counts(algorithm, true), counts(algorithm, false).toList());
    }

    private static Stream<Measured> quotients(Stream<Result> above, List<Result> below) {
        return largest(above.flatMap(own -> below.stream()
                .filter(other -> other.cell().generator().equals(own.cell().generator())
                        && other.cell().dimension() == own.cell().dimension())
                .map(other -> counted(own, CountGrowth.mean(own).over(CountGrowth.mean(other))))));
    }

    Stream<Measured> drawsOverTwoToTheD() {
        return largest(counts(Algorithm.A7, false)
                .filter(result -> result.cell().generator().equals("G1"))
                .map(result -> counted(
                        result,
                        CountGrowth.mean(result)
                                .dividedBy(Math.pow(2, result.cell().dimension()))
                                .estimate())));
    }

    /** Over the tail of the dimensions, of the iterations divided by a function of d. */
    Stream<Measured> countSlope(Algorithm algorithm, String generator, DoubleUnaryOperator divisor) {
        List<Result> column = counts(algorithm, false)
                .filter(result -> result.cell().generator().equals(generator))
                .toList();
        List<SampleMean> means = column.stream()
                .map(CountGrowth::mean)
                .map(mean -> mean.dividedBy(divisor.applyAsDouble(mean.size())))
                .toList();
        int tail = Fit.tailStart(means.stream().map(SampleMean::size).toList());
        return means.size() < 3
                ? Stream.empty()
                : Stream.of(counted(
                        column.get(column.size() - 1),
                        SampleMean.slope(means.subList(tail, means.size())).estimate()));
    }

    Stream<Measured> tubeExponent(Algorithm algorithm) {
        return largest(studies.stream()
                .flatMap(study -> TubeGrowth.of(study).stream())
                .filter(tube -> tube.column().algorithm().original() == algorithm && tube.isTelling())
                .map(tube -> {
                    Estimate found = tube.rhoExponent();
                    return counted(
                            tube.results().get(0),
                            tube.isCutShort()
                                    ? new Estimate(found.value(), found.low(), Double.POSITIVE_INFINITY)
                                    : found);
                }));
    }

    private static Measured counted(Result where, Estimate value) {
        return new Measured(where.cell().generator(), where.cell().dimension(), value);
    }

    private static Stream<Measured> largest(Stream<Measured> all) {
        return all
                .collect(Collectors.toMap(
                        Measured::generator,
                        one -> one,
                        BinaryOperator.maxBy(Comparator.comparing(Measured::dimension)),
                        TreeMap::new))
                .values()
                .stream();
    }
}
