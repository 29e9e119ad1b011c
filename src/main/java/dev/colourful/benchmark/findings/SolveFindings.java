package dev.colourful.benchmark.findings;

import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Results;
import dev.colourful.benchmark.claims.StepSeries;
import dev.colourful.benchmark.findings.SolveRanking.Lead;
import dev.colourful.benchmark.store.JvmNames;
import dev.colourful.benchmark.store.RunRecord;
import dev.colourful.benchmark.store.Workload;
import dev.colourful.solver.Algorithm;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one run shows of whole solves.
 *
 * @param passes the times of one pass over an instance
 * @param building the times to lay out an instance, and to draw one
 */
public record SolveFindings(
        List<OwnSeries> solves,
        List<OwnSeries> passes,
        List<OwnSeries> building,
        List<SolveRanking> contests,
        List<SolveGrowth> growth,
        List<CallerSpeed> callerSpeeds) {
    static SolveFindings of(Results results, @Nullable RunRecord run, List<StepSeries> steps) {
        List<OwnSeries> solves = OwnSeries.of(Workload.SOLVE, results, run);
        return new SolveFindings(
                solves,
                OwnSeries.of(Workload.FLOOR, results, run),
                Stream.of(Workload.CONFIGURE, Workload.GENERATE)
                        .flatMap(benchmark -> OwnSeries.of(benchmark, results, run).stream())
                        .toList(),
                SolveRanking.among(solves),
                solves.stream()
                        .flatMap(solve -> SolveGrowth.of(solve, steps).stream())
                        .toList(),
                CallerSpeed.of(results, new JvmNames(results, run)));
    }

    /** The time of a cell over that of a pass on the same JVM; NaN where the run timed none. */
    public double inPasses(OwnSeries series, double dimension, Measurement cell) {
        return passes.stream()
                .filter(pass -> pass.jvm().equals(series.jvm()))
                .flatMap(pass -> Stream.ofNullable(pass.cells().get(dimension)))
                .mapToDouble(pass -> cell.seconds() / pass.seconds())
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Each algorithm on each generator, on the backend and JVM that took it furthest on one thread. */
    public List<SolveGrowth> furthest() {
        Comparator<SolveGrowth> reach = Comparator.comparing(
                        (SolveGrowth one) -> one.solve().threads() == 1)
                .thenComparing(one -> one.fit().series().largestSize())
                .thenComparing(one -> -one.fit().series().largest().seconds());
        return List.copyOf(growth.stream()
                .collect(Collectors.toMap(
                        one -> Map.entry(one.solve().generator(), one.algorithm()),
                        one -> one,
                        BinaryOperator.maxBy(reach),
                        LinkedHashMap::new))
                .values());
    }

    /** The fastest of all on each generator, at the largest dimension where it had a rival and no leader had dropped out. */
    public List<Lead> winners() {
        return perGenerator(SolveRanking.withTheirLeaders(contests), SolveRanking::winner);
    }

    /** The same among the paper's own seven. */
    public List<Lead> papersWinners() {
        return perGenerator(
                SolveRanking.withTheirLeaders(contests.stream()
                        .map(contest -> contest.only(Algorithm::isInPaper))
                        .toList()),
                SolveRanking::winner);
    }

    /** The default solver against the fastest of all the others, in each contest. */
    public List<Lead> autoLeads() {
        return contests.stream()
                .flatMap(contest -> contest.leadOf(Algorithm.AUTO).stream())
                .toList();
    }

    public List<Lead> largestAutoLeads() {
        return perGenerator(contests, contest -> contest.leadOf(Algorithm.AUTO));
    }

    /** Every generator and JVM at the largest dimension, on the fewest threads. */
    public List<CallerSpeed> largestCallerSpeeds() {
        Comparator<CallerSpeed> weight =
                Comparator.comparing((CallerSpeed one) -> -one.threads()).thenComparing(CallerSpeed::dimension);
        return callerSpeeds.stream()
                .filter(one -> callerSpeeds.stream().allMatch(other -> weight.compare(one, other) >= 0))
                .toList();
    }

    private static List<Lead> perGenerator(List<SolveRanking> contests, Function<SolveRanking, Optional<Lead>> lead) {
        return List.copyOf(contests.stream()
                .flatMap(contest -> lead.apply(contest).stream())
                .collect(Collectors.toMap(
                        one -> one.contest().ground().generator(),
                        one -> one,
                        BinaryOperator.maxBy(Comparator.comparing(Lead::contest, SolveRanking.WEIGHT)),
                        TreeMap::new))
                .values());
    }
}
