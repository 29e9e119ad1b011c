package dev.colourful.report;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.benchmark.RatioBenchmark;
import dev.colourful.benchmark.SolveRatioBenchmark;
import dev.colourful.run.claims.Step;
import dev.colourful.run.store.JvmNames;
import dev.colourful.run.store.Workload;
import dev.colourful.solver.Algorithm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one run shows of whole solves.
 *
 * @param rankings by generator and rising dimension
 * @param controls the baseline's time over its own, whose intervals should hold 1
 */
public record SolveFindings(
        List<SolveRanking> rankings, Map<SolveCell.Instances, Estimate> controls, List<CallerSpeed> callerSpeeds) {
    /** Which of a generator's rankings stands for it, other things being equal. */
    private static final Comparator<SolveRanking> WEIGHT = Comparator.<SolveRanking, Boolean>comparing(
                    one -> one.instances().threads() == 1)
            .thenComparing(one -> one.instances().dimension())
            .thenComparing(one -> one.instances().paired())
            .thenComparing(one -> one.cells().size());

    static SolveFindings of(Results results, JvmNames jvms) {
        Map<SolveCell.Instances, List<SolveCell>> groups = Stream.of(Workload.SOLVERATIO, Workload.SOLVE)
                .flatMap(benchmark -> benchmark.in(results).measurements().stream())
                .flatMap(cell -> solveCell(cell, jvms).stream())
                .sorted(Comparator.comparing((SolveCell one) -> one.instances().generator())
                        .thenComparing(one -> one.instances().dimension()))
                .collect(Collectors.groupingBy(SolveCell::instances, LinkedHashMap::new, Collectors.toList()));
        List<SolveRanking> rankings = new ArrayList<>();
        Map<SolveCell.Instances, Estimate> controls = new LinkedHashMap<>();
        groups.forEach((instances, cells) -> {
            List<SolveCell> ranked = cells.stream()
                    .sorted(Comparator.comparingDouble(SolveCell::cost))
                    .toList();
            rankings.add(new SolveRanking(instances, instances.paired() ? onOneClock(ranked) : ranked));
            cells.stream()
                    .filter(one -> instances.paired()
                            && one.algorithm() == SolveRatioBenchmark.BASELINE
                            && one.backend().equals(RatioBenchmark.BASELINE))
                    .forEach(one -> controls.put(
                            instances,
                            SolveCell.IN_BASELINE_SOLVES.logCost(one.cell()).exp()));
        });
        return new SolveFindings(rankings, controls, CallerSpeed.of(results, jvms));
    }

    /** Empty for an algorithm that only another version knows. */
    private static Optional<SolveCell> solveCell(Measurement cell, JvmNames jvms) {
        BenchmarkKey key = cell.key();
        SolveCell.Instances instances = new SolveCell.Instances(
                key.param("generator"),
                number(key, "dimension"),
                jvms.of(key),
                number(key, "threads"),
                key.param("seed"),
                SolveCell.IN_BASELINE_SOLVES.areIn(cell));
        return Algorithm.withId(key.param("algorithm"))
                .map(algorithm -> new SolveCell(algorithm, key.param("backend"), instances, cell));
    }

    /** 1 where the parameter is absent. */
    static int number(BenchmarkKey key, String param) {
        return key.param(param).matches("\\d{1,9}") ? Integer.parseInt(key.param(param)) : 1;
    }

    /**
     * In each fork, a cell's time becomes its cost in baseline solves times the baseline's mean time beside all the
     * cells. A quotient of two such times is then that of their costs, whatever the machine did between them.
     */
    private static List<SolveCell> onOneClock(List<SolveCell> cells) {
        List<double[]> baselines = cells.stream()
                .map(one -> SolveCell.IN_BASELINE_SOLVES.unit().medians(one.cell()))
                .toList();
        IntToDoubleFunction baselineSeconds = fork -> baselines.stream()
                .filter(nanos -> fork < nanos.length)
                .mapToDouble(nanos -> nanos[fork] / 1e9)
                .average()
                .orElseThrow();
        return cells.stream()
                .map(one -> {
                    double[] costs = SolveCell.IN_BASELINE_SOLVES.medianRatios(one.cell());
                    Arrays.setAll(costs, fork -> costs[fork] * baselineSeconds.applyAsDouble(fork));
                    return new SolveCell(
                            one.algorithm(),
                            one.backend(),
                            one.instances(),
                            one.cell().withForks(costs));
                })
                .toList();
    }

    /** On each generator, the largest ranking that passes the test. */
    public List<SolveRanking> largest(Predicate<SolveRanking> wanted) {
        return List.copyOf(rankings.stream()
                .filter(wanted)
                .collect(Collectors.toMap(
                        one -> one.instances().generator(), one -> one, BinaryOperator.maxBy(WEIGHT), TreeMap::new))
                .values());
    }

    /** On each generator, the dimension at which algorithms are ranked. It stops where the leader's measurements stop. */
    public List<SolveRanking> decisive() {
        return largest(one -> one.entrants().size() > 1
                && rankings.stream()
                        .noneMatch(earlier -> earlier.entrants().size() > 1
                                && precedes(earlier, one)
                                && rankings.stream()
                                        .noneMatch(later -> precedes(earlier, later)
                                                && later.of(earlier.fastest().algorithm())
                                                        .isPresent())));
    }

    private static boolean precedes(SolveRanking one, SolveRanking other) {
        return one.instances().dimension() < other.instances().dimension()
                && one.instances().at(0).equals(other.instances().at(0));
    }

    /** The fit of the cell's series, over the dimensions up to its own. */
    public Fit growth(SolveCell last) {
        TreeMap<Double, Measurement> bySize = new TreeMap<>();
        rankings.stream()
                .flatMap(ranking -> ranking.cells().stream())
                .filter(one -> one.series().equals(last.series())
                        && one.instances().dimension() <= last.instances().dimension())
                .forEach(one -> bySize.put((double) one.instances().dimension(), one.cell()));
        return new Fit(new Series(last.cell().key(), "dimension", bySize));
    }

    /** By generator and algorithm. */
    List<SolveCell> largestOfEachSeries() {
        Map<List<Object>, SolveCell> largest = new LinkedHashMap<>();
        rankings.forEach(ranking -> ranking.cells().forEach(one -> largest.put(one.series(), one)));
        return largest.values().stream()
                .sorted(Comparator.comparing((SolveCell one) -> one.instances().generator())
                        .thenComparing(SolveCell::algorithm))
                .toList();
    }

    /** The longest series of whole solves by the step's algorithm, on its setting. */
    Optional<Fit> growthOn(Step step) {
        return largestOfEachSeries().stream()
                .filter(one -> step.equals(new Step(
                        one.algorithm(),
                        one.instances().generator(),
                        one.backend(),
                        one.instances().jvm())))
                .map(this::growth)
                .max(Comparator.comparingInt(Fit::points));
    }

    /** Each algorithm once, by its longest series. */
    Map<Algorithm, Fit> longestOn(String generator) {
        return largestOfEachSeries().stream()
                .filter(one -> one.instances().generator().equals(generator))
                .collect(Collectors.toMap(
                        SolveCell::algorithm,
                        this::growth,
                        BinaryOperator.maxBy(Comparator.comparingInt(Fit::points)),
                        TreeMap::new));
    }

    SolveRanking rankingOf(SolveCell cell) {
        return rankings.stream()
                .filter(one -> one.instances().equals(cell.instances()))
                .findFirst()
                .orElseThrow();
    }
}
